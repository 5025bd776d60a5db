import { adoptRanking, pickAt } from '../trace/ranking';
import { scriptOf } from '../trace/rerun';
import { adoptEpisode, episodeAt, type NotAtHand } from '../trace/replay';
import type { Pool } from './pool';

/** Has a worker compute the episode or ranking that a move needs. */
export async function fetchMissing(pool: Pool, { run, index, step }: NotAtHand): Promise<void> {
  const { instance, settings } = run;
  if (step === undefined) {
    const script = scriptOf(run, index);
    adoptEpisode(run, index, await pool.callOn(instance, (api, id) => api.rerun(id, settings, script)));
    return;
  }
  const episode = episodeAt(run, index);
  const pick = pickAt(episode, step);
  if (pick) adoptRanking(episode, await pool.callOn(instance, (api, id) => api.rank(id, settings, pick)));
}
