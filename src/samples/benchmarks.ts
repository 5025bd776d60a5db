import { fingerprint } from '../core/fingerprint';
import type { Instance } from '../core/instance';
import { OR_LIBRARY } from './or-library';

/** Reference costs in the file's units. They are for GAP alone: no solver may read them. */
export interface Benchmark {
  name: string;
  /** For a course file, the course's own figure, which is not always the optimum. */
  bestKnown: number;
  optimum?: number;
  /** For a course file without a proven optimum: a known cost below `bestKnown`. */
  lowestFound?: number;
  /** The course report: both constructions, then first and best at 100 and at 10,000 iterations; the last two timed. */
  published?: { costs: number[]; seconds: number[] };
}

// Sources: docs/algorithms.md, "Reference costs".
const BY_FINGERPRINT: Record<string, Benchmark | undefined> = {
  '615650730713c4d1': {
    name: 'Teste_01',
    bestKnown: 557.44,
    optimum: 557.44,
    published: { costs: [612.64, 616.03, 597.29, 597.29, 557.86, 557.86], seconds: [9.1916, 9.3758] },
  },
  b466edaa502e09d8: {
    name: 'Teste_02',
    bestKnown: 537.89,
    optimum: 537.89,
    published: { costs: [629.75, 639.2, 585.96, 626.7, 544.6, 543.84], seconds: [15.2927, 15.4789] },
  },
  e76a00a370c105ae: {
    name: 'Teste_03',
    bestKnown: 517.58,
    optimum: 515.3,
    published: { costs: [562.93, 678.82, 562.3, 562.3, 515.3, 515.3], seconds: [21.4714, 27.4674] },
  },
  '7d14b6a88db62eb6': {
    name: 'Teste_04',
    bestKnown: 1162.8,
    optimum: 1157.08,
    published: { costs: [1274.73, 1364.79, 1175.16, 1161.97, 1157.08, 1157.08], seconds: [49.8571, 43.6393] },
  },
  '0ca07a654185574a': { name: 'Teste_05', bestKnown: 1020.12, lowestFound: 990.52 },
  cfa1012b0d08ac00: {
    name: 'Wren_01',
    bestKnown: 7856,
    optimum: 7856,
    published: { costs: [10689, 10188, 8715, 8845, 8142, 8142], seconds: [124.8112, 123.5832] },
  },
  a8511f65c09b681c: {
    name: 'Wren_02',
    bestKnown: 13908,
    optimum: 13572,
    published: { costs: [15486, 17268, 14323, 14135, 13826, 14001], seconds: [1645.7145, 1646.0408] },
  },
  a36922daa03ee3a8: {
    name: 'Wren_03',
    bestKnown: 13780,
    optimum: 13461,
    published: { costs: [15698, 18554, 14347, 14448, 13697, 13847], seconds: [1394.9527, 1397.9346] },
  },
  '9a1a3a2be5b491ad': {
    name: 'Wren_04',
    bestKnown: 58161,
    optimum: 55612,
    published: { costs: [66621, 69108, 63469, 63297, 60810, 61526], seconds: [12927.6116, 13085.8281] },
  },
  ...Object.fromEntries(
    OR_LIBRARY.map(([name, key, bestKnown, isProven]) => [
      key,
      { name, bestKnown, ...(isProven && { optimum: bestKnown }) },
    ]),
  ),
};

export const benchmarkOf = (instance: Instance) => BY_FINGERPRINT[fingerprint(instance)];
