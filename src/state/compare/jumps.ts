import { firstDifference, nextDifference } from '../../trace/difference';
import { END, type Playhead, type Timeline } from '../../trace/playhead';
import type { Player } from '../player';

/** Goes to a difference as soon as the runs have got that far; to their end if there is none. */
export function createJumps({ useStore, seek, pause }: Player) {
  let stopLooking = () => {};

  function jump(find: (runs: Timeline, from: Playhead) => Playhead | undefined): void {
    stopLooking();
    pause();
    const asked = useStore.getState();
    function look(): void {
      const { runs, playhead, goal } = useStore.getState();
      // While the playhead follows the runs to their end, its moves are not the user's.
      if (runs !== asked.runs || (playhead !== asked.playhead && !goal)) return stopLooking();
      const place = find(runs, asked.playhead);
      if (!place && runs.some(({ status }) => status === 'running')) return;
      stopLooking();
      seek(place ?? END);
    }
    stopLooking = useStore.subscribe(look);
    look();
  }
  return { toFirstDifference: () => jump(firstDifference), toNextDifference: () => jump(nextDifference) };
}
