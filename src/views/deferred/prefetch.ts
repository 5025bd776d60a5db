import { loadProver, loadSolver } from '../../workers/browser';
import type { Pool } from '../../workers/pool';
import { loadLanguages } from '../languages';
import { deferredViews } from './index';

const LONGEST_WAIT_MILLISECONDS = 1000;

const ignore = () => undefined;

/** Safari has no idle callbacks. */
export const idle = () =>
  new Promise((resolve) =>
    typeof requestIdleCallback === 'function'
      ? requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MILLISECONDS })
      : setTimeout(resolve, 100),
  );

/**
 * Downloads the rest of the page, one file at a time, so that it is there when the user wants it, and stays usable if the
 * site is updated or the connection is lost. A failure is reported only when that part is needed.
 */
export async function prefetch(pool: Pool, isEmbedded: boolean): Promise<void> {
  await loadSolver().catch(ignore);
  if (!isEmbedded) pool.warmUp().catch(ignore);
  // These do not wait for an idle moment, because printing and zooming cannot ask for them.
  await deferredViews.load().catch(ignore);
  if (isEmbedded) return;
  for (const load of [loadLanguages, loadProver]) {
    await idle();
    await load().catch(ignore);
  }
}
