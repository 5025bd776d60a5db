import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../../src/i18n/en';
import { ALGORITHMS } from '../../src/solvers/registry';
import { DEFAULT_SETTINGS, parseSettings, scheduleOf, settingTexts } from '../../src/solvers/settings';
import { describeProblem } from '../../src/text/describe';
import { check, settingsFor } from '../support/instances';

test.each([
  [{ iterations: 100 }, 10, 10],
  [{ iterations: 101 }, 11, 11],
  [{ iterations: 10_000 }, 100, 100],
  [{ restarts: 3 }, 3, 34],
  [{ restartIterations: 50 }, 2, 50],
  [{ restarts: 2, restartIterations: 7 }, 2, 7],
  [{ algorithm: 'anneal' }, 1, 100],
])('%j makes %i restarts of %i', (changes, restarts, iterations) => {
  expect(scheduleOf({ ...DEFAULT_SETTINGS, ...changes })).toEqual({
    restarts,
    iterations,
    isOpenEnded: false,
  });
});

test.each([
  ['iterations', '0'],
  ['iterations', '10000001'],
  ['iterations', '10.000'],
  ['iterations', ''],
  ['seed', '-1'],
  ['seed', '0x10'],
  ['tolerance', 'NaN'],
  ['algorithm', 'toString'],
  ['rho1-min', '0.9'],
  ['time-limit', '0'],
  ['__proto__', '1'],
])('%s=%s is named and refused', (option, text) => {
  const { settings, problems } = parseSettings({ [option]: text });
  expect(settings).toEqual(DEFAULT_SETTINGS);
  expect(problems.map((problem) => describeProblem(en, problem))).toEqual([expect.stringContaining(option)]);
});

test('decimal commas and exponents are understood', () => {
  expect(parseSettings({ tolerance: '2,5', iterations: '1e4' }).settings).toMatchObject({
    tolerance: 2.5,
    iterations: 10_000,
  });
});

test('settings survive being written as text', () => {
  check(
    fc.property(settingsFor(...ALGORITHMS), (changes) => {
      const settings = { ...DEFAULT_SETTINGS, ...changes };
      expect(parseSettings(settingTexts(settings))).toEqual({ settings, problems: [], conflicting: [] });
    }),
  );
});
