import type { Instance } from '../core/instance';
import { FORMATS } from './detect';
import { writeLp } from './models/lp';
import { Refusal, type FormatId, type Problem } from './problems';

export type Writable = FormatId | 'lp';
export type Written = { text: string } | { problem: Problem };

export function writeInstance(instance: Instance, format: Writable): Written {
  try {
    return { text: format === 'lp' ? writeLp(instance) : FORMATS[format].write(instance) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}
