// What holds for every method in the registry.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { DEFAULT_SETTINGS, methodOf, SETTING_KEYS, settingsUsed, usesSeed } from '../../src/solvers/settings';
import { effectOf } from '../../src/solvers/steps';
import { armNames } from '../../src/text/arm-names';
import { rankingAt } from '../../src/trace/ranking';
import { rerun, scriptOf } from '../../src/trace/rerun';
import { createSolver } from '../../src/trace/solver';
import { episodeAt } from '../../src/trace/replay';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { solve } from '../support/solve';

const anyMethod = settingsFor(...STEPPED);
const episodesOf = (run) => indices(run.length).map((index) => episodeAt(run, index));
const stepsOf = (run) => episodesOf(run).map(({ steps }) => steps);

function expectPlainPicks(instance, settings) {
  for (const episode of episodesOf(solve(instance, settings))) {
    for (const ranking of episode.steps.flatMap((_, step) => rankingAt(episode, step) ?? [])) {
      const { candidates, settledBy, repair, chosen } = ranking;
      expect(candidates).toContain(chosen);
      expect({ ...repair, index: candidates[0] }[settledBy] ?? chosen).toBe(chosen);
    }
  }
}

test('the tuned paths make the picks of the plain rules', () => {
  check(fc.property(smallInstances, anyMethod, expectPlainPicks));
  const weighted = generate({ kind: 'schedule', rows: 60, columns: 250, size: 6, seed: 3 });
  const tied = { ...weighted, costs: weighted.costs.map((cost) => 1 + (cost % 3)) };
  const short = anyMethod.map((settings) => ({
    ...settings,
    iterations: 4,
    drop: settings.drop === 50 ? 50 : 1,
  }));
  check(fc.property(fc.constantFrom(weighted, tied), short, expectPlainPicks), 40);
});

test('each step carries out exactly one line of pseudocode, which has its words', () => {
  check(
    fc.property(smallInstances, anyMethod, (instance, changes) => {
      const run = solve(instance, changes);
      const words = [en, ptBR].map(({ methods }) =>
        methods[changes.algorithm].lines({ score: 'c/k', settings: run.settings }),
      );
      for (const { steps, restart } of episodesOf(run)) {
        for (const [index, step] of steps.entries()) {
          const opening = steps.slice(0, index + 1).findLast((made) => effectOf(made).opens);
          const code = methodOf(run.settings).pseudocode({ step, opening, restart }, run.settings);
          expect(code.filter(({ isCurrent }) => isCurrent)).toHaveLength(1);
          expect(code.filter(({ line }) => words.some((lines) => !lines[line]))).toEqual([]);
        }
      }
    }),
    60,
  );
});

test('a method is swayed only by the settings that it declares, and by the seed only if it draws', () => {
  check(
    fc.property(smallInstances, anyMethod, anyMethod, (instance, changes, others) => {
      const settings = { ...DEFAULT_SETTINGS, ...changes };
      const idle = SETTING_KEYS.filter(
        (key) => !settingsUsed(settings).includes(key) || (key === 'seed' && !usesSeed(settings)),
      );
      const swayed = {
        ...settings,
        ...Object.fromEntries(idle.map((key) => [key, key in others ? others[key] : settings[key]])),
      };
      expect(stepsOf(solve(instance, swayed))).toEqual(stepsOf(solve(instance, settings)));
    }),
  );
});

test('two arms that differ in a setting have different names', () => {
  check(
    fc.property(anyMethod, anyMethod, fc.nat(), (own, other, index) => {
      const arm = { ...DEFAULT_SETTINGS, ...own };
      const keys = settingsUsed(arm).filter(
        (key) => key !== 'seed' && key in other && other[key] !== arm[key],
      );
      fc.pre(keys.length > 0);
      const key = keys[index % keys.length];
      for (const text of [en, ptBR]) {
        const pair = [arm, { ...arm, [key]: other[key] }];
        expect(new Set(armNames(text, pair)).size).toBe(2);
        expect(new Set(pair.flatMap((alone) => armNames(text, [alone]))).size).toBe(2);
      }
    }),
  );
});

test.each(STEPPED)('a replay of %s that differs from the record is refused', (algorithm) => {
  const run = solve(SAMPLES.stations.instance, { algorithm });
  run.tried.data[run.length - 1]++;
  run.current.data[0]++;
  // The first construction is kept with its steps, so only a direct call runs it again.
  const solver = createSolver(run.instance, run.settings);
  expect(() => rerun(solver, scriptOf(run, 0))).toThrow('differs from its record');
  if (run.length > 1) expect(() => episodeAt(run, run.length - 1)).toThrow('differs from its record');
});
