// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../../src/i18n/en';
import { plainText } from '../../src/i18n/sentence';
import { narrate } from '../../src/text/narrate';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { Ledger } from '../../src/views/inspect/Ledger';
import { LabContext } from '../support/views';
import { WhyTable } from '../../src/views/run/WhyTable';
import { check, settingsFor, smallInstances } from '../support/instances';
import { openTab } from '../support/lab';
import { naiveModel } from '../support/naive';
import { fakeScreen } from '../support/screen';
import { solve } from '../support/solve';
import { about, eachStep, expectNumbers, numbersIn } from '../support/steps';

const binomial = (n, k) => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k);

const isBySize = ({ settings }, { restart, iteration }) =>
  settings.function === 'c/size' && iteration === 0 && (restart === 0 || settings.restartsUse === 'same');

function numbersDue({
  run,
  model,
  money,
  episode,
  opening,
  step,
  before,
  cover,
  removed,
  field,
  scoreOf,
  ties,
}) {
  const left = model.uncovered(cover);
  const column = [step.column + 1, money([step.column]), field.k[step.column]];
  const [held, tried] = [money(episode.before), money(cover)];
  const by = Math.abs(model.costOf(cover) - model.costOf(episode.before)) / model.scale;
  const lost = left - model.uncovered(before);
  const others = () => field.eligible.filter((other) => ties(other, step.column)).length - 1;
  const size = Math.min(run.settings.drop ?? 2, before.length);
  const sinceMove = () => episode.index - run.current.view().indexOf(run.current.data[episode.index - 1]);
  const ofRow = (row) => model.lists.filter((rows) => rows.includes(row)).length;
  const due = {
    start: () =>
      cover.length > 0
        ? [cover.length, tried, left > 0 && left]
        : [episode.restart > 0 && episode.restart + 1, left],
    row: () => [step.row + 1, left, ofRow(step.row) > 1 && ofRow(step.row)],
    pick: () =>
      episode.steps[1].kind === 'row'
        ? [
            column[0],
            field.eligible.length > 1 && field.eligible.length,
            ...column.slice(1),
            left === 0 && tried,
          ]
        : [
            ...column.toSpliced(2, 0, isBySize(run, episode) && model.lists[step.column].length),
            scoreOf(step.column) >= 0 && about(scoreOf(step.column)),
            others() > 0 && others(),
            left === 0 && tried,
          ],
    draw: () => [held, step.removals, before.length, step.cap / model.scale],
    neighbour: () =>
      step.isMove
        ? [binomial(before.length, size), step.number]
        : [sinceMove(), binomial(before.length, size), size, held],
    remove: () => [
      column[0],
      removed.length,
      opening.removals,
      column[1],
      lost > 0 && lost,
      lost > 0 && left > lost && left,
    ],
    add: () => [
      ...column,
      about(scoreOf(step.column)),
      field.candidates.length > 1 && field.candidates.length,
      left === 0 && tried,
    ],
    prune: () => [
      column[0],
      column[1],
      model.lists[step.column].length > 1 && model.lists[step.column].length,
    ],
    verdict() {
      if (left > 0) return [];
      if (!step.gamble) return [tried, held, step.outcome === 'kept' && by];
      const temperature = step.gamble.temperature / model.scale;
      return by === 0
        ? [tried]
        : [tried, held, by, about(temperature), about(100 * Math.exp(-by / temperature))];
    },
  };
  return due[step.kind]();
}

const anyRun = settingsFor('construct', 'search', 'anneal', 'descent');

test('every number in the narration equals its recomputation from the instance', () => {
  const kindsSeen = new Set();
  check(
    fc.property(smallInstances, anyRun, (instance, settings) => {
      eachStep(instance, settings, (context) => {
        const { episode, at, step } = context;
        kindsSeen.add(step.outcome ?? step.kind);
        expectNumbers(
          plainText(narrate(en, frameAt(episode, at), rankingAt(episode, at))),
          numbersDue(context),
        );
      });
    }),
    300,
  );
  expect([...kindsSeen].toSorted((a, b) => a.localeCompare(b)).join(' ')).toBe(
    'add draw kept leads neighbour pick prune remove row start stuck undone',
  );
});

test('the closing sentence gives the best cover and where it was found', () => {
  check(
    fc.property(smallInstances, anyRun, (instance, settings) => {
      const run = solve(instance, settings);
      const model = naiveModel(instance);
      const sentence = plainText(narrate(en, frameAt(episodeAt(run, run.length), 0)));
      if (settings.algorithm === 'descent') {
        const { cover, moves, evaluations } = model.descend(settings);
        return expectNumbers(sentence, [cover.length, model.costOf(cover) / model.scale, moves, evaluations]);
      }
      const { episodes, best } = model.search(settings);
      const { guarantee } = run.summary;
      if (guarantee) return expectNumbers(sentence, [model.costOf(best) / model.scale, { about: guarantee }]);
      const { restart, iteration } = run.locate(episodes.findIndex(({ cover }) => cover === best));
      expectNumbers(sentence, [
        best.length,
        model.costOf(best) / model.scale,
        iteration > 0 && restart * run.schedule.iterations + iteration,
        run.schedule.restarts > 1 && restart + 1,
      ]);
    }),
  );
});

fakeScreen();
const { lab } = await openTab({ hash: '#sample=five' });

function rowsOf(element) {
  const { container } = render(<LabContext value={lab}>{element}</LabContext>);
  const rows = [...container.querySelectorAll('tbody tr')].map((row) => ({
    text: [...row.children].map((cell) => cell.textContent).join(' | '),
    badges: [...row.querySelectorAll('.badge')].map((badge) => badge.textContent),
    isCandidate: row.classList.contains('candidate'),
  }));
  const footnote = container.querySelector('.footnote')?.textContent;
  const heading = container.querySelector('h3')?.textContent;
  cleanup();
  return { rows, footnote, heading };
}

const shortRuns = anyRun.map((settings) => ({ ...settings, iterations: 2 }));

test('every number and badge in the why-this-column table equals its recomputation', () => {
  check(
    fc.property(smallInstances, shortRuns, (instance, settings) => {
      eachStep(instance, settings, ({ model, money, episode, opening, step, at, field, scoreOf, ties }) => {
        if (!('gain' in step)) return;
        const { rows, footnote } = rowsOf(<WhyTable episode={episode} ranking={rankingAt(episode, at)} />);
        const shown = rows.map(({ text }) => numbersIn(text)[0].value - 1);
        const isSearch = opening.kind === 'draw';
        const tied = field.eligible.filter((column) =>
          ties(
            column,
            step.kind === 'pick'
              ? step.column
              : field.eligible.toSorted((a, b) => scoreOf(a) - scoreOf(b))[0],
          ),
        );
        if (episode.steps[1].kind === 'row') {
          expect(shown.filter((column) => field.eligible.includes(column))).toEqual(shown);
          expect(shown).toHaveLength(Math.min(8, field.eligible.length));
          expect(shown).toContain(step.column);
          return expectNumbers(footnote, [field.eligible.length > 1 && field.eligible.length]);
        }
        const isDraw = step.kind === 'pick' && settings.ties === 'random' && tied.length > 1;
        const helping = [...field.k.keys()].filter((column) => field.k[column] > 0);
        expect(shown).toContain(step.column);
        expect(shown).toHaveLength(Math.min(8, helping.length));
        expect(scoreOf(shown[0])).toBeCloseTo(Math.min(...helping.map(scoreOf)), 9);
        shown.forEach((column, rank) => {
          if (rank > 0) expect(scoreOf(column)).toBeGreaterThanOrEqual(scoreOf(shown[rank - 1]) - 1e-11);
          expectNumbers(rows[rank].text.replace(/#\d+/, ''), [
            column + 1,
            money([column]),
            isBySize(episode.run, episode) ? model.lists[column].length : field.k[column],
            scoreOf(column) >= 0 && about(scoreOf(column)),
          ]);
          const candidates = isSearch ? field.candidates : tied;
          const rules = isSearch ? ['first', 'best'].filter((rule) => field[rule] === column) : [];
          const tie = isDraw
            ? `#${tied.indexOf(column) + 1}${column === step.column ? ' drawn' : ''}`
            : tied.length > 1 && tied.includes(column) && 'tie';
          const badges = !field.eligible.includes(column)
            ? [isSearch ? 'over E' : 'removed']
            : candidates.length > 1 && candidates.includes(column)
              ? rules.length > 0
                ? rules
                : [tie]
              : [];
          expect(rows[rank].badges).toEqual(badges.filter(Boolean));
          expect(rows[rank].isCandidate).toBe((isSearch ? field.candidates : tied).includes(column));
        });
        const shutOut = helping.length - field.eligible.length;
        if (isSearch) {
          const { candidates } = field;
          const [own, other] =
            settings.improvement === 'first' ? [field.first, field.best] : [field.best, field.first];
          const tolerance =
            settings.tolerance > 0 &&
            candidates.length !== (candidates.length > 1 ? tied.length : 0) &&
            settings.tolerance;
          // Best's reason names the column that it was set against, wherever another has as many new rows.
          const size = (column) => model.lists[column].length;
          const widest = candidates.filter(
            (column) => column !== field.best && field.k[column] === field.k[field.best],
          );
          const runnerUp = widest.find((column) => size(column) === size(field.best)) ?? widest[0];
          const named = (rule) => settings.improvement === rule && runnerUp !== undefined && runnerUp + 1;
          expectNumbers(footnote, [
            candidates.length > 1 && candidates.length,
            tolerance,
            ...(candidates.length > 1
              ? [own + 1, named('best'), other !== own && other + 1, named('first')]
              : []),
            ...(shutOut > 0 ? [opening.cap / model.scale, shutOut] : []),
          ]);
        } else if (tied.length === 1) expect(footnote).toBe('No tie.');
        else {
          expect(footnote).toMatch(
            new RegExp(`^${tied.length} tie. The tie is decided by [a-z ]+: ${step.column + 1}\\.`),
          );
          const byIndex = footnote.match(/By the order in the file it would be (\d+|the same)/)?.[1];
          if (step.kind === 'pick' && settings.ties !== 'index')
            expect(byIndex).toBe(tied[0] === step.column ? 'the same' : String(tied[0] + 1));
        }
      });
    }),
    100,
  );
});

test("an iteration's ledger shows how D and E came about, and adds up", () => {
  check(
    fc.property(smallInstances, shortRuns, (instance, settings) => {
      eachStep(
        instance,
        { ...settings, algorithm: 'search', drop: null },
        ({ model, money, episode, opening, step, at, cover }) => {
          if (step.kind !== 'verdict') return;
          const highest = Math.max(...episode.before.map((column) => money([column])));
          const moves = ['remove', 'add', 'prune'].map((kind) =>
            episode.steps.filter((other) => other.kind === kind).map(({ column }) => column),
          );
          const { rows, heading } = rowsOf(<Ledger frame={frameAt(episode, at)} />);
          expect(heading).toBe(
            `This iteration drew ρ₁ = ${opening.rho1.toFixed(3)} and ρ₂ = ${opening.rho2.toFixed(3)}`,
          );
          expectNumbers(rows.map(({ text }) => text).join(' | '), [
            ...[
              [opening.rho1, episode.before.length],
              [opening.rho2, highest],
            ].flatMap(([rho, of]) => [of, Math.ceil(rho * of - 1e-9) || 0]),
            money(episode.before),
            ...moves.flatMap((columns) => (columns.length ? [columns.length, money(columns)] : [])),
            model.costOf(cover) / model.scale,
          ]);
        },
      );
    }),
    40,
  );
});
