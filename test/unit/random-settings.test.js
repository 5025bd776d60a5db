import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choice, number, optionalText } from '../../src/core/options';
import { ALGORITHMS } from '../../src/solvers/registry';
import { SETTING_KEYS, SETTINGS } from '../../src/solvers/settings';
import { settingsFor } from '../support/instances';
import { NOT_DRAWN, valuesOf } from '../support/random-settings';

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1995, numRuns: 200 });
const drawn = sample(settingsFor(...ALGORITHMS));

test.each(SETTING_KEYS.filter((key) => !(key in NOT_DRAWN)))('the tests vary %s', (key) => {
  const { default: usual, accepts } = SETTINGS[key];
  const values = drawn.map((settings) => settings[key]);
  expect(new Set(values).size).toBeGreaterThan(1);
  for (const awkward of [...accepts.words, ...(usual === null || usual === 0 ? [usual] : [])])
    expect(values.filter((value) => value === awkward).length, String(awkward)).toBeGreaterThan(5);
});

test('a new option is drawn from its declaration, and small if it may count work', () => {
  expect(new Set(sample(valuesOf('new', choice(['a', 'b']))))).toEqual(new Set(['a', 'b']));
  const counts = sample(valuesOf('new', number(7, 1, 1e9)));
  expect([Math.min(...counts), Math.max(...counts), counts.includes(7)]).toEqual([1, 30, true]);
  expect(() => valuesOf('new', optionalText())).toThrow('what to draw for new');
});
