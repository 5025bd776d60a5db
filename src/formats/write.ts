import type { Instance } from '../core/instance';
import { writeLp } from './models/lp';
import { NUMBER_WRITERS } from './numbers/writers';
import { writeDistances } from './places/distances';
import { writePoints } from './places/points';
import { Refusal, type Problem } from './problems';
import { writeSets } from './sets/sets';
import { writeMatrix } from './tables/matrix';

/** The output reads back as the same instance, except for names that the format cannot hold. */
const WRITERS = {
  ...NUMBER_WRITERS,
  matrix: writeMatrix,
  sets: writeSets,
  points: writePoints,
  distances: writeDistances,
  lp: writeLp,
};

export type Writable = keyof typeof WRITERS;
export type Written = { text: string } | { problem: Problem };

export function writeInstance(instance: Instance, format: Writable): Written {
  try {
    return { text: WRITERS[format](instance) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}
