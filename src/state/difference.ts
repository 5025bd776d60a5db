import { firstDifference } from '../trace/difference';
import { END } from '../trace/playhead';
import type { Player } from './player';

/** Goes to where the lanes first part, as soon as that is known; to the end if they never do. */
export function jumpToDifference({ useStore, seek }: Player): void {
  const asked = useStore.getState();
  const look = () => {
    const { runs, playhead } = useStore.getState();
    if (runs !== asked.runs || playhead !== asked.playhead) return stopLooking();
    const place = firstDifference(runs[0], runs[1]);
    if (!place && runs.some(({ status }) => status === 'running')) return undefined;
    stopLooking();
    return seek(place ?? END);
  };
  const stopLooking = useStore.subscribe(look);
  look();
}
