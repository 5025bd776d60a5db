import { momentAt, type Playhead, type Timeline } from '../trace/playhead';
import { isRankingAtHand } from '../trace/ranking';
import { episodeAtHand, NotAtHand } from '../trace/replay';
import { fetchMissing } from '../workers/replays';
import type { Services } from './services';

export type Move = (runs: Timeline, from: Playhead) => Playhead;

interface Moved {
  read(): { runs: Timeline; playhead: Playhead };
  /** How many steps past the playhead must be ready as well. */
  lookAhead(): number;
  wait(isWaiting: boolean): void;
  arrive(place: Playhead): void;
}

function demandAtHand(runs: Timeline, playhead: Playhead, lookAhead: number): void {
  for (const run of runs.filter(({ length }) => playhead.episode < length)) {
    const episode = episodeAtHand(run, playhead.episode);
    const { step } = momentAt(run, playhead);
    for (let wanted = step; wanted <= step + lookAhead; wanted++)
      if (!isRankingAtHand(episode, wanted)) throw new NotAtHand(run, playhead.episode, wanted);
  }
}

/** Makes moves in order: at once, or on a heavy instance as soon as a worker has replayed what they lead to. */
export function createSeekQueue({ pool, notices }: Services, { read, lookAhead, wait, arrive }: Moved) {
  let queue: Move[] = [];
  let isFetching = false;

  function go(): void {
    if (isFetching || queue.length === 0) return;
    const { runs, playhead } = read();
    let target: Playhead;
    try {
      target = queue.reduce((from, move) => move(runs, from), playhead);
      demandAtHand(runs, target, lookAhead());
    } catch (error) {
      if (error instanceof NotAtHand) return void fetch(error);
      queue = [];
      throw error;
    }
    queue = [];
    arrive(target);
  }

  async function fetch(missing: NotAtHand): Promise<void> {
    wait((isFetching = true));
    notices.withdrawFailure(go);
    try {
      await fetchMissing(pool, missing);
      isFetching = false;
      go();
    } catch (error) {
      isFetching = false;
      notices.fail(error, go);
    }
    wait(isFetching);
  }

  return {
    isBusy: () => queue.length > 0,
    cancel: () => void (queue = []),
    /** Queued after the moves that are still under way. */
    add(move: Move): void {
      queue.push(move);
      go();
    },
  };
}
