import type { Instance } from '../core/instance';
import type { Writable, Written } from '../formats/write';
import { Pool } from './pool';

export const writeOn = (pool: Pool, instance: Instance, format: Writable) =>
  pool.callOn<Written>(instance, (api, id) => api.write(id, format));
