import { firstDifference, nextDifference } from '../../trace/difference';
import { END, isSamePlayhead, type Playhead, type Timeline } from '../../trace/playhead';
import type { Player } from '../player';

/** Goes to a difference as soon as the runs have got that far; to their end if there is none. */
export function createJumps({ useStore, seek, jump: moveTo }: Player) {
  let stopLooking = () => {};

  function jump(find: (runs: Timeline, from: Playhead) => Playhead | undefined): void {
    stopLooking();
    const asked = useStore.getState();
    // Cancel any pending move, so that from now on only the user moves the playhead.
    moveTo(() => asked.playhead);
    function look(): void {
      const { runs, playhead } = useStore.getState();
      if (runs !== asked.runs || !isSamePlayhead(playhead, asked.playhead)) return stopLooking();
      const found = find(runs, asked.playhead);
      if (!found && runs.some(({ status }) => status === 'running')) return;
      stopLooking();
      seek(found ?? END);
    }
    stopLooking = useStore.subscribe(look);
    look();
  }
  return { toFirstDifference: () => jump(firstDifference), toNextDifference: () => jump(nextDifference) };
}
