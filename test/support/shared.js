import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Benchmark files are other people's data: they are read beside the checkout, and never copied into it. */
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const hasShared = existsSync(sharedPath('instances'));
export const SHARED_NOTICE = 'No ../shared folder: the tests on the benchmark files are skipped.';

export const coursePath = (name) => sharedPath(`instances/course/${name}.dat`);
export const courseExpectations = hasShared
  ? JSON.parse(readFileSync(sharedPath('expected/course.json'), 'utf8'))
  : {};

/** Medians of five seeds at 10,000 children, from an independent prototype of the genetic algorithm. */
export const GENETIC_YARDSTICKS = {
  Teste_01: 557.44,
  Teste_02: 543.84,
  Teste_03: 515.3,
  Teste_04: 1157.08,
  Teste_05: 1013.68,
  Wren_01: 8142,
  Wren_02: 13843,
  Wren_03: 13747,
  Wren_04: 58786,
};
