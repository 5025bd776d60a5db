import type { Pool } from '../workers/pool';
import type { Notices } from './notices';

export interface Services {
  pool: Pool;
  notices: Notices;
}
