import { create } from 'zustand';
import { extendReach, NOTHING_SEEN, type Playhead } from '../trace/playhead';
import type { Player } from './player';
import type { Stage, StageState } from './stage';

/** The player whose step is on screen; none in Experiment. */
export function playerInView(stage: Stage): Player | undefined {
  const { tab, mode } = stage.useStore.getState();
  if (tab === 'experiment') return undefined;
  return tab === 'inspect' && mode === 'move' && stage.hand.useStore.getState().game
    ? stage.hand.player
    : stage.players[tab];
}

function stillPlayer(player: Player, wanted?: Playhead): Player {
  const state = player.useStore.getState();
  const playhead = wanted ?? state.playhead;
  const reach = wanted ? extendReach(state.runs, NOTHING_SEEN, wanted) : state.reach;
  return {
    ...player,
    useStore: create(() => ({
      ...state,
      playhead,
      reach,
      playing: false,
      ...(wanted && { goal: undefined }),
    })) as Player['useStore'],
  };
}

/** A copy to draw a printed page from, which stays as the stage is now, or at another step of its runs. Its actions are not to be used. */
export function stillStage(stage: Stage, playhead?: Playhead): Stage {
  const shown = playerInView(stage);
  const still = (player: Player) => stillPlayer(player, player === shown ? playhead : undefined);
  const state = stage.useStore.getState();
  // A slide of another step gives the step itself, and not a question about the next.
  const mode = playhead && state.mode !== 'move' ? 'watch' : state.mode;
  return {
    ...stage,
    useStore: create((): StageState => ({ ...state, mode })),
    useHover: create(() => ({})),
    players: { inspect: still(stage.players.inspect), compare: still(stage.players.compare) },
    hand: { ...stage.hand, player: still(stage.hand.player) },
  };
}
