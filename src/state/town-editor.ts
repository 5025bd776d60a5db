import { create } from 'zustand';
import { townOf, type Place, type Town } from '../core/geography';
import { hasCover, type Instance } from '../core/instance';
import { planOf, type Plan } from '../core/reach';
import { TOO_WIDE } from '../formats/places/build';
import type { Edit } from '../formats/places/town-edits';
import type { Problem } from '../formats/problems';
import type { Stage } from './stage';
import { fileEntry, type Entry } from './entries';
import type { Services } from './services';
import type { Work } from './work';

interface Editing {
  /** The undo history, starting with the original. */
  history: readonly Entry[];
  position: number;
  /** The instance on screen: from the history, or from a drag in progress. */
  shown?: Instance;
  /** The original town, which keeps the map's extent fixed. */
  anchor?: Town;
  selected?: Place;
  /** Why the last edit was not made. */
  problem?: Problem;
}

interface Request {
  plan: Plan;
  /** False during a drag, which is shown but is not saved or added to the history. */
  isFinished: boolean;
}

const MOST_UNDONE = 200;
const NOT_EDITING: Editing = {
  history: [],
  position: 0,
  shown: undefined,
  anchor: undefined,
  selected: undefined,
  problem: undefined,
};

/** Edits the town on screen. A worker builds each matrix, always from the latest plan. */
export function createTownEditor({ pool, notices }: Services, work: Work) {
  const useStore = create<Editing>(() => NOT_EDITING);
  const { getState, setState } = useStore;
  const entryInView = () => work.stageInView().useStore.getState().entry;
  /** The plan with all edits so far, while it is ahead of what is shown. */
  let latest: Request | undefined;
  let isBuilding = false;
  /** The name of the copy, if the original must stay unchanged. */
  let copy: string | undefined;
  /** Ids of history entries that the editor must not add to or remove from the instance list. */
  let others = new Set<string>();
  /** A lesson may show the same town as the user's stage, but must not continue its history. */
  let editedOn: Stage | undefined;

  function begin(): void {
    const entry = entryInView();
    if (getState().shown === entry.instance && editedOn === work.stageInView()) return;
    editedOn = work.stageInView();
    latest = undefined;
    copy = undefined;
    others = new Set();
    setState({ ...NOT_EDITING, history: [entry], shown: entry.instance, anchor: townOf(entry.instance) });
  }

  function show(stage: Stage, entry: Entry): void {
    const { mode, tab, lists, entry: before } = stage.useStore.getState();
    setState({ shown: entry.instance, problem: undefined });
    // Without a cover, the editor replaces Compare. Compare must not return during a drag.
    const staysOn = tab === 'compare' && !hasCover(before.instance) ? 'inspect' : tab;
    stage.show({ entry, mode, tab: staysOn }, {}, 'edit');
    // The "Try it" list uses names, so it stays valid for the edited town.
    if (lists[before.id] && entry.id !== before.id)
      stage.setLists({ [entry.id]: lists[before.id], ...(!others.has(before.id) && { [before.id]: '' }) });
  }

  /** Replaces the current entry in the instance list with `history[position]`. */
  function settle(history: readonly Entry[], position: number): void {
    const before = getState().history[getState().position];
    const after = history[position];
    if (work.entryOf(after.id)) others.add(after.id);
    work.replace(others.has(before.id) ? undefined : before.id, others.has(after.id) ? undefined : after);
    setState({ history, position });
  }

  function entryOf(instance: Instance): Entry {
    const { origin } = getState().history[0];
    const name = copy ?? (origin.kind === 'file' ? origin.name : '');
    const format = townOf(instance) ? 'points' : 'distances';
    return fileEntry(instance, name, format);
  }

  function finish(entry: Entry): void {
    const { history, position } = getState();
    if (entry.id === history[position].id) return;
    const kept = history.slice(0, position + 1);
    const longer = [...(kept.length > MOST_UNDONE ? kept.toSpliced(1, 1) : kept), entry];
    settle(longer, longer.length - 1);
  }

  async function build(): Promise<void> {
    if (isBuilding) return;
    isBuilding = true;
    notices.withdrawFailure(build);
    try {
      for (let request = latest; request; request = latest) {
        const { plan } = request;
        const [first] = getState().history;
        const instance = await pool.call((api) => api.build(plan));
        // Meanwhile the user may have undone it, or turned to something else.
        if (!latest || getState().history[0] !== first) continue;
        const isInView = getState().shown === entryInView().instance;
        const entry = instance && entryOf(instance);
        if (!entry) setState({ problem: TOO_WIDE });
        else if (isInView) show(work.stageInView(), entry);
        if (latest.plan !== plan) continue;
        if (latest.isFinished && (entry || isInView)) finish(entry ?? entryInView());
        if (!isInView) setState(NOT_EDITING);
        latest = undefined;
      }
    } catch (error) {
      notices.fail(error, build);
    } finally {
      isBuilding = false;
    }
  }

  return {
    useStore,
    isDragging(): boolean {
      const { shown, history, position } = getState();
      const entry = entryInView();
      return shown === entry.instance && entry.id !== history[position].id;
    },
    select(selected: Place | undefined): void {
      begin();
      // While a removal is pending, the map's indices are out of date.
      const [now, next] = [getState().shown, latest?.plan].map(
        (plan) => (plan && selected && townOf(plan)?.[selected.of].x.length) ?? NaN,
      );
      if (!(next < now)) setState({ selected });
    },
    /** Only a file in the list is changed in place. Anything else, or a lesson's town, gets a copy, called `copyName`. */
    change(edit: Edit, copyName: string, isFinished = true): void {
      begin();
      const { history, shown } = getState();
      const plan = latest?.plan ?? (shown && planOf(shown));
      if (!plan) return;
      latest = { plan: edit(plan), isFinished };
      const [first] = history;
      const isInLesson = work.useStore.getState().lesson?.moments.some(({ entry }) => entry.id === first.id);
      if (history.length === 1 && (first.origin.kind !== 'file' || isInLesson || !work.entryOf(first.id))) {
        copy ??= copyName;
        others.add(first.id);
      }
      void build();
    },
    release(): void {
      if (latest) latest = { ...latest, isFinished: true };
      else if (getState().shown === entryInView().instance) finish(entryInView());
    },
    step(by: 1 | -1): void {
      begin();
      const { history, position, selected } = getState();
      const [before, after] = [history[position], history[position + by]];
      if (!after) return;
      latest = undefined;
      const hasSamePlaces =
        before.instance.rowCount === after.instance.rowCount &&
        before.instance.columnCount === after.instance.columnCount;
      setState({ selected: hasSamePlaces ? selected : undefined });
      show(work.stageInView(), after);
      settle(history, position + by);
    },
  };
}
