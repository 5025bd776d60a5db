import { create } from 'zustand';
import type { Cover } from '../../core/cover';
import { costOf } from '../../core/cost';
import type { Instance } from '../../core/instance';
import { toggled } from '../../core/lists';
import { combine } from '../../core/random';
import type { Settings } from '../../solvers/settings';
import { HandRun, repairSettings } from '../../trace/hand-run';
import { END, type Playhead } from '../../trace/playhead';
import { executeMove } from '../../workers/hand-moves';
import { createPlayer, type Player, type PlayerState } from '../player';
import type { Services } from '../services';
import { createAllMoves } from './all-moves';
import { MOST_EARLIER, newGame, readGame, storedCap, writeGame, type Game, type GameTexts } from './game';
import { heldCover } from './held-cover';

interface HandState {
  /** Undefined until the run has a cover to begin with. */
  game?: Game;
  /** The game on this instance that was last replaced, by keeping a result or by beginning again. */
  former?: Game;
  /** The move under the pointer in the picture of all moves, and its cost. */
  pointed?: { removed: Cover; cost: number };
}

/** `origin` identifies the cover that Watch held when the class last played. */
export interface SavedHand {
  texts: GameTexts;
  origin?: number;
}

const atStep = (step: number): Playhead => ({ episode: 0, step });
const originOf = (cover: Cover) => cover.reduce(combine, 1);

/** The step on screen, or the one that is being computed. Steps 1 to D are the removals. */
export const handStep = ({ playhead, goal }: PlayerState) => (goal ?? playhead).step;

/** Your move: the class removes columns by hand, and a player of its own shows the repair. `watch` is never changed. */
export function createHand(services: Services, watch: Player) {
  const useStore = create<HandState>(() => ({}));
  const { getState, setState } = useStore;
  const allMoves = createAllMoves(services);
  const player = createPlayer(services, {
    source: {
      create: (instance, rule) => new HandRun(instance, rule, getState().game ?? newGame(instance, [])),
      fill: (run, { signal }) => executeMove(services.pool, run as HandRun, signal),
    },
    onMove: () => setState({ pointed: undefined }),
  });
  /** The stage's settings while Your move is on screen. */
  let active: Settings | undefined;
  let origin: number | undefined;
  /** A link's game that is not read yet. */
  let awaited: GameTexts | undefined;

  const formerGames = new WeakMap<Instance, Game>();

  function setAside(game: Game | undefined): void {
    if (game && game.removed.length + game.earlier.length > 0) formerGames.set(game.instance, game);
  }

  function showAllIfWanted(): void {
    const { game } = getState();
    if (!active || !game?.showsAll) return allMoves.want(undefined);
    const { improvement, tolerance } = repairSettings(active);
    const { instance, from, cap } = game;
    allMoves.want({ instance, from, cap, rule: { improvement, tolerance }, seed: active.seed });
  }

  /** By default the playhead goes to the last removal. */
  function play(game: Game, playhead = atStep(game.removed.length)): void {
    if (!active) return;
    const before = getState().game;
    if (before?.from !== game.from) setAside(before);
    setState({ game, former: formerGames.get(game.instance), pointed: undefined });
    player.load(game.instance, [repairSettings(active)], playhead);
    player.compute();
    showAllIfWanted();
  }

  function change(changes: (game: Game) => Partial<Game>, playhead?: Playhead): void {
    const { game } = getState();
    if (game) play({ ...game, ...changes(game) }, playhead);
  }

  /** Begins a game as soon as there is a cover for it. The old game continues if Watch still holds the same cover. */
  function catchUp(): void {
    if (!active) return;
    const watched = watch.useStore.getState();
    const held = heldCover(watched);
    if (!held) return;
    const { instance } = watched.runs[0];
    const isElsewhere = origin !== undefined && origin !== originOf(held);
    origin = originOf(held);
    if (awaited) {
      if (isElsewhere) setAside(readGame(instance, awaited, held).game);
      const { game, step, problems } = readGame(instance, isElsewhere ? {} : awaited, held);
      awaited = undefined;
      if (problems.length > 0) services.notices.notify({ kind: 'badLink', problems });
      play(game, atStep(step));
    } else if (isElsewhere || !getState().game) play(newGame(instance, held));
  }

  watch.useStore.subscribe(({ runs }, before) => {
    if (runs[0].instance !== before.runs[0]?.instance) open(undefined);
    // A new setting changes Watch's cover, but must not end the game on screen.
    if (active && getState().game) origin = undefined;
    catchUp();
  });

  function open(saved: SavedHand | undefined): void {
    setAside(getState().game);
    player.close();
    allMoves.want(undefined);
    [awaited, origin] = [saved?.texts, saved?.origin];
    setState({ game: undefined, pointed: undefined });
  }

  /** Only a part of the game's removal, if the user has stepped back. */
  const removalOnScreen = () => getState().game?.removed.slice(0, handStep(player.useStore.getState())) ?? [];

  /** A new rule or cap changes the repair's steps, so a repair under way goes back to its first step. */
  function playheadAfterChange({ removed }: Game): Playhead {
    const { step } = player.target();
    return step === Infinity ? END : atStep(Math.min(step, removed.length + 1));
  }

  return {
    useStore,
    player,
    allMoves,
    /** Undefined when Your move leaves the screen. */
    setActive(settings: Settings | undefined): void {
      active = settings;
      catchUp();
      const { game } = getState();
      if (!settings) player.pause();
      if (!settings && getState().pointed) setState({ pointed: undefined });
      if (settings && game && !player.holds(game.instance, [repairSettings(settings)]))
        play(game, playheadAfterChange(game));
      showAllIfWanted();
    },
    open(saved: SavedHand | undefined): void {
      open(saved);
      catchUp();
    },
    save(): SavedHand | undefined {
      const { game } = getState();
      if (!game) return awaited && { texts: awaited, origin };
      const step = Math.min(handStep(player.useStore.getState()), 999_999_999);
      const texts = { ...writeGame(game), ...(step !== game.removed.length && { step: String(step) }) };
      // While the game is on screen it is restored in any case, even if the run then holds another cover.
      return { texts, origin: active ? undefined : origin };
    },
    /** Removes a column of the cover, or puts it back.  */
    toggle(column: number): void {
      if (!getState().game?.from.includes(column)) return;
      change(() => ({ removed: toggled(removalOnScreen(), column) }));
    },

    repair(): void {
      const { game } = getState();
      const removed = removalOnScreen();
      if (removed.length === game?.removed.length) player.seek(atStep(removed.length + 1));
      else change(() => ({ removed }), atStep(removed.length + 1));
    },
    playMove(removed: Cover): void {
      change(() => ({ removed }));
      player.togglePlay();
    },
    /** `cap` is in the file's units. */
    setCap(cap: number | null): void {
      const { game } = getState();
      if (game && storedCap(game.instance, cap) !== game.cap)
        play({ ...game, cap: storedCap(game.instance, cap) }, playheadAfterChange(game));
    },
    keep: () =>
      change(({ instance, from, earlier }) => ({
        from: player.useStore.getState().runs[0].last.cover,
        removed: [],
        earlier: [...earlier, costOf(instance, from)].slice(-MOST_EARLIER),
      })),
    undo: () => change(() => ({ removed: [] })),
    goBack(): void {
      const { former } = getState();
      if (!former) return;
      formerGames.delete(former.instance);
      play(former);
    },
    startOver(): void {
      const held = heldCover(watch.useStore.getState());
      if (held) change(() => ({ from: held, removed: [], earlier: [] }));
    },
    showAll(showsAll: boolean): void {
      const { game } = getState();
      if (game) setState({ game: { ...game, showsAll }, pointed: undefined });
      showAllIfWanted();
    },
    /** A slip of the mouse must not hide a move that is playing. */
    point: (pointed: HandState['pointed']) =>
      setState({ pointed: player.useStore.getState().playing ? undefined : pointed }),
  };
}
