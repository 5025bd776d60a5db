import { create } from 'zustand';
import { hasCover, type Instance } from '../core/instance';
import { isClocked, type Settings } from '../solvers/settings';
import { END, START } from '../trace/playhead';
import { hasQuestion } from '../trace/questions';
import { createCounting } from './compare/counting';
import { createJumps } from './compare/jumps';
import { createSeedTest } from './compare/seed-test';
import { createDivergenceSearch } from './compare/divergence';
import { createHand } from './hand/hand';
import { comparableLanes, settingsOfLanes, withoutConflicts, withoutStart } from './lanes';
import type { OptimumSearch } from './optimum';
import { createPlayer } from './player';
import { OPENING_SCENE, PLAYED_TABS, type Playheads, type PlayedTab, type Scene } from './scene';
import type { Services } from './services';

export interface StageState extends Scene {
  /** Try it: the list of columns as it was typed or clicked, by the id of its entry. */
  lists: Readonly<Record<string, string>>;
  /** Predict: the one topic to ask about, the answer just given, and how the class has done. */
  topic?: string;
  guess?: { topic: string; answer: readonly number[]; askedAt: number; shownAt: number };
  score: { right: number; asked: number };
}

/** What was `stored` in a link or a workspace is shown exactly as it was. An `edit` changes the instance, and keeps the playhead. */
type Cause = 'user' | 'stored' | 'edit';

const NO_SCORE = { right: 0, asked: 0 };

export const listOf = ({ lists, entry }: StageState) => lists[entry.id] ?? '';

export const hasPicks = ({ settings }: Scene) => !isClocked(settings);

/** `auto` and `exact` have no steps to watch, only their best so far. */
export const opensAtEnd = (lanes: readonly Settings[]) => lanes.every(isClocked);

const lanesOf = (scene: Scene, tab: PlayedTab) =>
  tab === 'inspect' ? [scene.settings] : settingsOfLanes(scene);

/** A user who moves the playhead wants to see the run again. */
const modeAfterMove = (scene: Scene) => (scene.mode === 'predict' && hasPicks(scene) ? 'predict' : 'watch');

/** A scene with its runs and their playheads. The user has one stage, and a lesson brings another. */
export function createStage(services: Services, optimumOf: (instance: Instance) => OptimumSearch) {
  const useStore = create<StageState>(() => ({ ...OPENING_SCENE, lists: {}, score: NO_SCORE }));
  const { getState, setState } = useStore;
  /** The column and the row under the pointer or the keyboard, which every panel lights up. */
  const useHover = create<{ column?: number; row?: number }>(() => ({}));
  const players = {
    inspect: createPlayer(services, {
      source: 'plain',
      stops: () =>
        getState().mode === 'predict'
          ? (run, playhead) => hasQuestion(run, playhead, getState().topic)
          : undefined,
      onMove() {
        const state = getState();
        // Your move shows this player only while it waits for a cover to begin with.
        if (state.mode !== 'watch' && state.mode !== 'move')
          update({ mode: modeAfterMove(state), guess: undefined });
      },
    }),
    compare: createPlayer(services, { source: 'compared' }),
  };
  const hand = createHand(services, players.inspect);
  const comparison = {
    ...createJumps(players.compare),
    counting: createCounting(services, players.compare),
    seedTest: createSeedTest(services, players.compare),
    divergence: createDivergenceSearch(services, players.compare, {
      read: getState,
      show: (choices, playhead) => show(choices, { compare: playhead }),
    }),
  };
  let isInView = false;
  let watched: OptimumSearch | undefined;

  function hover(column: number | undefined, row?: number): void {
    const lit = useHover.getState();
    if (column !== lit.column || row !== lit.row) useHover.setState({ column, row });
  }

  /** Only the visible tab is played or computed. */
  function update(changes: Partial<StageState>): void {
    setState(changes);
    const { tab, mode, entry, settings } = getState();
    const runs = isInView && hasCover(entry.instance);
    for (const name of PLAYED_TABS) players[name][runs && name === tab ? 'compute' : 'pause']();
    hand.setActive(runs && tab === 'inspect' && mode === 'move' ? settings : undefined);
    const wanted =
      isInView && tab === 'inspect' && mode === 'optimum' ? optimumOf(entry.instance) : undefined;
    if (wanted === watched) return;
    watched?.leave();
    watched = wanted;
    watched?.watch(players.inspect.useStore.getState().runs[0].best);
  }

  /**
   * The one way to change the scene. The runs follow it at once, so none is ever another instance's.
   * Without `playheads`, new runs stay in the same iteration, and those of another instance begin at their start.
   */
  function show(changes: Partial<Scene>, playheads: Playheads = {}, cause: Cause = 'user'): void {
    const before = getState();
    const isOtherInstance = (changes.entry ?? before.entry).instance !== before.entry.instance;
    const fresh = isOtherInstance && { ...withoutStart(before), mode: 'watch' as const, score: NO_SCORE };
    const next: StageState = { ...before, ...fresh, ...changes };
    next.lanes = withoutConflicts(next, before.settings);
    const isChosen = cause === 'user' && (changes.tab ?? changes.settings ?? changes.lanes) !== undefined;
    if (isChosen && next.tab === 'compare') next.lanes = comparableLanes(next);
    if (!hasCover(next.entry.instance)) {
      // Nothing can run until the town is fixed. The players keep their old runs, which no view shows.
      hover(undefined);
      return update({ ...next, mode: 'edit' });
    }
    for (const tab of PLAYED_TABS) {
      const [player, lanes, wanted] = [players[tab], lanesOf(next, tab), playheads[tab]];
      if (!player.holds(next.entry.instance, lanes)) {
        const startsOver =
          player.useStore.getState().runs.length === 0 || (isOtherInstance && cause !== 'edit');
        player.load(
          next.entry.instance,
          lanes,
          wanted ?? (opensAtEnd(lanes) ? END : startsOver ? START : undefined),
        );
        hover(undefined);
      } else if (wanted) player.openAt(wanted);
      else continue;
      if (tab === 'inspect')
        Object.assign(next, {
          mode: changes.mode ?? (wanted ? modeAfterMove(next) : next.mode),
          guess: undefined,
        });
    }
    const mayNotFit = next.mode === 'predict' || (next.mode === 'edit' && !next.entry.instance.geography);
    update(mayNotFit ? { ...next, mode: modeAfterMove(next) } : next);
  }

  show({});
  return {
    useStore,
    useHover,
    players,
    hand,
    comparison,
    hover,
    show,
    playheads: (): Required<Playheads> => ({
      inspect: players.inspect.target(),
      compare: players.compare.target(),
    }),
    setLists: (lists: StageState['lists']) => setState((state) => ({ lists: { ...state.lists, ...lists } })),
    setTopic: (topic: string | undefined, score = getState().score) =>
      setState({ topic, score, guess: undefined }),
    noteGuess(guess: StageState['guess'], isRight: boolean): void {
      const { right, asked } = getState().score;
      setState({ guess, score: { right: right + Number(isRight), asked: asked + 1 } });
    },
    setInView(value: boolean): void {
      isInView = value;
      update({});
    },
    close(): void {
      isInView = false;
      update({});
      for (const tab of PLAYED_TABS) players[tab].close();
      hand.player.close();
      comparison.counting.stop();
      comparison.seedTest.forget();
      comparison.divergence.forget();
    },
  };
}

export type Stage = ReturnType<typeof createStage>;
