import { readAnswer } from '../../formats/answers/answer';
import { writeColumnList } from '../../formats/column-list';
import { listOf, type StageState } from '../stage';
import { chosenEntries } from '../experiments';
import type { Work } from '../work';
import { linkData, LONGEST_DATA, writeLink } from './link';

/** Why a link would not show the same thing to someone else. */
export type LinkGap = 'disk' | 'thisComputer' | 'file' | 'list' | 'otherFiles' | 'results';

const THIS_COMPUTER = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Why no link to this page opens for someone else. */
export function pageGaps(page: string) {
  const { protocol, hostname } = new URL(page);
  return { disk: protocol === 'file:', thisComputer: THIS_COMPUTER.test(hostname) };
}

/** The list as typed, or only its columns if that is too long for a link; undefined if both are. */
function travellingList(state: StageState): string | undefined {
  const { instance } = state.entry;
  const listed = listOf(state);
  if (listed.length <= LONGEST_DATA) return listed;
  const columns = writeColumnList(instance, readAnswer(instance, listed).columns);
  return columns.length <= LONGEST_DATA ? columns : undefined;
}

export function shareOf(work: Work, page: string): { hash: string; gaps: LinkGap[] } {
  const stage = work.stageInView();
  const state = stage.useStore.getState();
  const { entry, tab, settings, lanes } = state;
  const { design, ticked, experiments } = work.experiments.useStore.getState();
  const mode = tab === 'inspect' ? state.mode : undefined;
  const columns = mode === 'trial' ? travellingList(state) : undefined;
  const played = mode === 'move' ? stage.hand.save()?.texts : undefined;
  const game = played && (played.cover ?? '').length <= LONGEST_DATA ? played : undefined;
  const topic = mode === 'predict' ? state.topic : undefined;
  const rest =
    tab === 'experiment' ? { design } : { playhead: stage.playheads()[tab], mode, columns, game, topic };

  const subjects = tab === 'experiment' ? chosenEntries(work.useStore.getState().entries, entry, ticked) : [];
  const lacksOthers = subjects.some(({ id }) => id !== entry.id);
  const found: Record<LinkGap, boolean> = {
    ...pageGaps(page),
    file: entry.origin.kind === 'file' && !linkData(entry.instance),
    list: (mode === 'trial' && columns === undefined) || played !== game,
    otherFiles: lacksOthers,
    results: tab === 'experiment' && experiments.length > 0 && !lacksOthers,
  };
  return {
    hash: `#${writeLink(entry, { tab, settings, lanes, ...rest })}`,
    gaps: (Object.keys(found) as LinkGap[]).filter((gap) => found[gap]),
  };
}
