import type { Instance } from '../../core/instance';
import { writeColumnList } from '../../formats/column-list';
import { listOf } from '../stage';
import { chosenEntries } from '../experiments';
import type { answerIn } from '../trial-list';
import type { Work } from '../work';
import { linkData, LONGEST_DATA, writeLink, type View } from './link';

/** Why a link would not show the same thing to someone else. */
export type LinkGap = 'disk' | 'thisComputer' | 'file' | 'list' | 'otherFiles' | 'results';

const THIS_COMPUTER = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Everything on screen that a link can hold, however long. */
export function viewOnScreen(work: Work): View {
  const stage = work.stageInView();
  const state = stage.useStore.getState();
  const { tab, settings, lanes } = state;
  if (tab === 'experiment')
    return { tab, settings, lanes, design: work.experiments.useStore.getState().design };
  const mode = tab === 'inspect' ? state.mode : undefined;
  return {
    tab,
    settings,
    lanes,
    playhead: stage.playheads()[tab],
    mode,
    columns: mode === 'trial' ? listOf(state) : undefined,
    game: mode === 'move' ? stage.hand.save()?.texts : undefined,
    topic: mode === 'predict' ? state.topic : undefined,
  };
}

/** Given by the page once it has downloaded Try it, which is the only mode with such a list. */
export type ListReader = typeof answerIn;

/** The list as typed, or only its columns if that is too long for a link; undefined if both are. */
function travellingList(instance: Instance, listed: string, read?: ListReader): string | undefined {
  if (listed.length <= LONGEST_DATA) return listed;
  if (!read) return undefined;
  const columns = writeColumnList(instance, read(instance, listed).columns);
  return columns.length <= LONGEST_DATA ? columns : undefined;
}

/** Why no link to this page would open on another computer. */
export function gapsOfPage(page: string): LinkGap[] {
  const { protocol, hostname } = new URL(page);
  if (protocol === 'file:') return ['disk'];
  return THIS_COMPUTER.test(hostname) ? ['thisComputer'] : [];
}

export function shareOf(work: Work, page: string, readList?: ListReader): { hash: string; gaps: LinkGap[] } {
  const { entry, tab } = work.stageInView().useStore.getState();
  const { ticked, experiments } = work.experiments.useStore.getState();
  const view = viewOnScreen(work);
  const columns = view.columns && travellingList(entry.instance, view.columns, readList);
  const game = (view.game?.cover ?? '').length <= LONGEST_DATA ? view.game : undefined;

  const subjects = tab === 'experiment' ? chosenEntries(work.useStore.getState().entries, entry, ticked) : [];
  const lacksOthers = subjects.some(({ id }) => id !== entry.id);
  const found: Partial<Record<LinkGap, boolean>> = {
    file: entry.origin.kind === 'file' && !linkData(entry.instance),
    list: (view.mode === 'trial' && columns === undefined) || view.game !== game,
    otherFiles: lacksOthers,
    results: tab === 'experiment' && experiments.length > 0 && !lacksOthers,
  };
  return {
    hash: `#${writeLink(entry, { ...view, columns, game })}`,
    gaps: [...gapsOfPage(page), ...(Object.keys(found) as LinkGap[]).filter((gap) => found[gap])],
  };
}
