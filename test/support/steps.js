import { expect } from 'vitest';
import { constructionRule } from '../../src/solvers/construct/begin';
import { functionPicker } from '../../src/solvers/construct/scores';
import { episodeAt } from '../../src/trace/replay';
import { naiveModel } from './naive';
import { solve } from './solve';

/** The numbers written in a text, each with how far its rounding may be off. */
export const numbersIn = (text) =>
  (text.match(/∞|−?\d+(,\d{3})*(\.\d+)?/g) ?? []).map((written) => ({
    value: written === '∞' ? Infinity : Number(written.replaceAll(',', '').replace('−', '-')),
    slack: 0.500001 * 10 ** -(written.split('.')[1]?.length ?? 0),
  }));

/** `about` marks the expected numbers that may be rounded; all others must be exact. */
export const about = (value) => ({ about: value });
export function expectNumbers(text, expected) {
  const wanted = expected.filter((value) => value !== false);
  const found = numbersIn(text).map(({ value, slack }, index) =>
    value === wanted[index]?.about || Math.abs(value - wanted[index]?.about) <= slack ? wanted[index] : value,
  );
  expect(found, text).toEqual(wanted);
}

/** A method's own event, or the step itself. */
export const unwrapped = (step) => step.event ?? step;

/** Visits every step of a run with the cover before and after it, followed from the steps alone. */
export function eachStep(instance, settings, visit) {
  const run = solve(instance, settings);
  const model = naiveModel(instance);
  const money = (columns) => model.costOf(columns) / model.scale;
  for (let index = 0; index < run.length; index++) {
    const episode = episodeAt(run, index);
    let [opening] = episode.steps;
    const functionOf = functionPicker(constructionRule(run.settings, episode.restart));
    let cover = episode.before;
    let removed = [];
    episode.steps.forEach((step, at) => {
      if (step.kind === 'neighbour') [opening, cover, removed] = [step, episode.before, []];
      const before = cover;
      const drawn = episode.steps[at - 1]?.row;
      if ('column' in step)
        cover = 'gain' in step ? [...cover, step.column] : cover.filter((column) => column !== step.column);
      if (step.kind === 'remove') removed.push(step.column);
      const isAllowed = (column) =>
        opening.kind === 'draw'
          ? step.capIgnored || model.costs[column] <= opening.cap
          : drawn === undefined
            ? !removed.includes(column)
            : model.lists[column].includes(drawn);
      const field = model.field(before, isAllowed, opening.kind === 'draw' ? settings.tolerance : 0);
      const scoreOf = (column) =>
        model.score(
          step.kind === 'pick' ? functionOf(before.length, column) : 'c/k',
          column,
          field.k[column],
        );
      const ties = (a, b) =>
        scoreOf(a) === Infinity
          ? scoreOf(b) === Infinity && model.costs[a] === model.costs[b]
          : Math.abs(scoreOf(a) - scoreOf(b)) < 1e-11;
      visit({ run, model, money, episode, opening, step, at, before, cover, removed, field, scoreOf, ties });
    });
  }
}
