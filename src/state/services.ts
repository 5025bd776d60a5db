import type { Pool } from '../workers/pool';
import type { Notices } from './notices';

/** What every part of the state that computes something is given. */
export interface Services {
  pool: Pool;
  notices: Notices;
}
