import { useSyncExternalStore } from 'react';
import { hasCover } from '../../core/instance';
import type { Stage } from '../../state/stage';
import { playerInView } from '../../state/still-stage';

/** Whether a stage has reached its step, and in Your move has tried all the moves that it shows. */
export function useIsShowing(stage: Stage): boolean {
  const { players, hand } = stage;
  function isShowing(): boolean {
    const { tab, mode, entry } = stage.useStore.getState();
    const state = playerInView(stage)?.useStore.getState();
    if (!state || !hasCover(entry.instance)) return true;
    const { runs, isOpening, isMoving, goal, halted } = state;
    const { game } = hand.useStore.getState();
    const isHandBusy =
      tab === 'inspect' &&
      mode === 'move' &&
      (!game || (game.showsAll && hand.allMoves.useStore.getState().status === 'running'));
    return (
      halted || !(isOpening || isMoving || goal || isHandBusy || runs.some(({ length }) => length === 0))
    );
  }
  function subscribe(onChange: () => void): () => void {
    const stops = [players.inspect, players.compare, hand, hand.player, hand.allMoves].map(({ useStore }) =>
      useStore.subscribe(onChange),
    );
    return () => stops.forEach((stop) => stop());
  }
  return useSyncExternalStore(subscribe, isShowing);
}
