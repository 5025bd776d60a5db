import { useSyncExternalStore } from 'react';
import { hasCover } from '../../core/instance';
import type { Stage } from '../../state/stage';
import { playerInView } from '../../state/still-stage';

/** Whether a stage has reached its step, and has counted the work or tried all the moves that it shows. */
export function useIsShowing(stage: Stage): boolean {
  const { players, hand, comparison } = stage;
  function isShowing(): boolean {
    const { tab, mode, entry } = stage.useStore.getState();
    const state = playerInView(stage)?.useStore.getState();
    if (!state || !hasCover(entry.instance)) return true;
    if (tab === 'compare' && comparison.counting.useStore.getState().isCounting) return false;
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
    const stops = [
      players.inspect,
      players.compare,
      hand,
      hand.player,
      hand.allMoves,
      comparison.counting,
    ].map(({ useStore }) => useStore.subscribe(onChange));
    return () => stops.forEach((stop) => stop());
  }
  return useSyncExternalStore(subscribe, isShowing);
}
