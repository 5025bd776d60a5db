import { readFileSync } from 'node:fs';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkCover } from '../../src/core/cover';
import { RandomStream } from '../../src/core/random';
import { readFile } from '../../src/formats/files';
import { FORMAT_IDS, LIST_FORMATS } from '../../src/formats/problems';
import { writeInstance } from '../../src/formats/write';
import { en } from '../../src/i18n/en';
import { SAMPLES } from '../../src/samples/samples';
import { describeProblem, describeWarning } from '../../src/text/describe';
import { CASES } from '../support/cases';
import { FIELD, FIELD_2_TEXTS, fieldPath } from '../support/field';
import { readWhole } from '../support/reading';
import { solve } from '../support/solve';

// `npm run fuzz` runs this in the mode "long".
const ROUNDS = import.meta.env.MODE === 'long' ? 600_000 : 6000;

const written = [...LIST_FORMATS, 'points'].map((format) =>
  strToU8(writeInstance(SAMPLES.stations.instance, format).text),
);
const ORIGINALS = [
  ...CASES.map(({ path }) => readFileSync(path)),
  ...written,
  ...[...FIELD, ...FIELD_2_TEXTS].map(({ path }) => readFileSync(path)),
  gzipSync(written[0], { mtime: 0 }),
  zipSync({ a: written[1], b: written[4] }, { mtime: 1e12 }),
];
const INSERTS = [
  '0',
  '-1',
  '1e309',
  '99999999999',
  '1,000',
  '.',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '"',
  '{',
  '}',
  '(',
  ')',
  ':',
  '#',
  '\0',
  'Cost',
  'LINHAS 2\n',
  'U = ',
  '__proto__',
  'é',
  '[',
  ']',
  'set(',
  ' = ',
  'p hs ',
  '...',
].map((text) => [...strToU8(text)]);

function mutant(random, originals = ORIGINALS) {
  const any = (items) => items[random.below(items.length)];
  const bytes = [...any(originals)];
  for (let changes = random.between(1, 4); changes > 0; changes--) {
    const at = random.below(bytes.length + 1);
    any([
      () => bytes.splice(at),
      () => bytes.splice(at, random.between(1, 12)),
      () => bytes.splice(at, 1, random.below(256)),
      () => bytes.splice(at, 1, 48 + random.below(10)),
      () => bytes.splice(at, random.below(3), ...any(INSERTS)),
      () => bytes.splice(at, 0, ...any(ORIGINALS).subarray(random.below(40), random.below(80))),
    ])();
  }
  return Uint8Array.from(bytes);
}

function expectSound(outcome) {
  const messages = outcome.ok
    ? outcome.warnings.map((warning) => describeWarning(en, warning))
    : [describeProblem(en, outcome.problem)];
  expect(messages.join()).not.toMatch(/undefined|NaN|\[object/);
  if (!outcome.ok) return;
  const { instance } = outcome;
  expect(instance.costs.every((cost) => Number.isSafeInteger(cost) && cost >= 0)).toBe(true);
  expect(checkCover(instance, solve(instance, { iterations: 1 }).best.cover).feasible).toBe(true);
}

test(
  'mutated and cut-off files give an instance that can be solved, or a message',
  { timeout: 30_000 + 5 * ROUNDS },
  () => {
    let loaded = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const random = new RandomStream(1, round);
      const bytes = mutant(random);
      try {
        for (const { outcome } of readFile(
          'mutant',
          bytes,
          FORMAT_IDS[random.below(4 * FORMAT_IDS.length)],
          random.below(2) === 0 ? 20 : undefined,
        )) {
          expectSound(outcome);
          loaded += Number(outcome.ok);
        }
      } catch (cause) {
        throw new Error(`Round ${round}: ${JSON.stringify(Buffer.from(bytes).toString('latin1'))}`, {
          cause,
        });
      }
    }
    expect(loaded).toBeGreaterThan(ROUNDS / 50);
  },
);

test('so do mutated models and workbooks', { timeout: 30_000 + 5 * ROUNDS }, async () => {
  const paths = [fieldPath('model.lp'), fieldPath('model.mps'), 'test/fixtures/workbooks/saved.xls'];
  const originals = paths.map((path) => readFileSync(path));
  let loaded = 0;
  for (let round = 0; round < ROUNDS / 50; round++)
    for (const { outcome } of await readWhole(mutant(new RandomStream(2, round), originals))) {
      expectSound(outcome);
      loaded += Number(outcome.ok);
    }
  expect(loaded).toBeGreaterThan(0);
});

test.each(['1', ' ', '1 ', '{', '(', '"', ',', 'a:', '#', '\n', '1,', 'rows ', '['])(
  'a very long run of %j is dealt with',
  (piece) => {
    for (const start of ['', 'A: ', '2 2\n', 'LINHAS 2\nCOLUNAS 2\n1 ', 'x,y\n', 'a = set([', 'p ds 2 2\n'])
      expectSound(readFile('long', strToU8(start + piece.repeat(200_000 / piece.length ** 2)))[0].outcome);
  },
);
