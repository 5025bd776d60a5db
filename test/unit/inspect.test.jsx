// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';

import { extendReach, NOTHING_SEEN } from '../../src/trace/playhead';
import { adoptEpisode, episodeAt } from '../../src/trace/replay';

import { History } from '../../src/views/inspect/History';
import { Watch } from '../../src/views/inspect/Watch';
import { LabContext } from '../support/views';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { openTab } from '../support/lab';
import { drawingOf, fakeScreen } from '../support/screen';
import { solve } from '../support/solve';
import { eachStep, expectNumbers } from '../support/steps';

fakeScreen();
const tab = await openTab({ hash: '#sample=five' });
await tab.settled();

/** Inspect as someone sees it who has come that far in the run, and no further. */
function moveTo(run, playhead) {
  const reach = extendReach([run], NOTHING_SEEN, playhead);
  act(() => tab.stage.players.inspect.useStore.setState({ runs: [run], playhead, reach }));
}

function show(run, playhead) {
  cleanup();
  moveTo(run, playhead);
  return render(
    <LabContext value={tab.lab}>
      <Watch />
      <History />
    </LabContext>,
  ).container;
}

function pictureOf(run, playhead) {
  const screen = show(run, playhead);
  const drawings = [...screen.querySelectorAll('canvas')].map(drawingOf);
  const copy = screen.cloneNode(true);
  // A scrubber may know the length of what it scrubs.
  copy.querySelector('.step-strip').remove();
  return { drawings, page: copy.innerHTML.replaceAll(/_r_\w+_|react-aria-?\w+/g, 'id') };
}

/** The run as far as that step, where what comes next is unknown, or nonsense. */
function cutOff(whole, { episode, step }) {
  const run = solve(whole.instance, whole.settings, { milliseconds: 0, upTo: episode });
  const { state, steps } = episodeAt(whole, episode);
  const isOver = step === steps.length - 1;
  adoptEpisode(run, episode, {
    state,
    steps: [...steps.slice(0, step + 1), ...(isOver ? [] : [{}])],
  });
  for (const costs of [run.tried, run.current]) costs.data.fill(NaN, episode + Number(isOver));
  run.best = run.last = { cost: NaN, cover: [] };
  return run;
}

const large = fc.nat(99).map((seed) => generate({ kind: 'random', rows: 20, columns: 45, size: 4, seed }));

test("a step's picture is the same whether the run is cut off there or continued", () => {
  const instances = fc.oneof(smallInstances, large, fc.constant(SAMPLES.stations.instance));
  check(
    fc.property(
      instances,
      settingsFor(...STEPPED),
      fc.nat(999),
      fc.nat(999),
      (instance, settings, ...drawn) => {
        const whole = solve(instance, settings);
        const episode = drawn[0] % whole.length;
        const place = { episode, step: drawn[1] % episodeAt(whole, episode).steps.length };
        const continued = pictureOf(whole, place);
        expect(continued.drawings[0]).toContain('fillText');
        expect(pictureOf(cutOff(whole, place), place)).toEqual(continued);
      },
    ),
    50,
  );
}, 60_000);

const names = (columns) => columns.map((column) => String(column + 1));

test('every heading, figure, chip and legend entry is true of the step just made', () => {
  const settingsOfShortRuns = settingsFor('construct', 'search', 'anneal').map((own) => ({
    ...own,
    iterations: 2,
    restarts: 1,
  }));
  check(
    fc.property(smallInstances, settingsOfShortRuns, (instance, settings) => {
      let best, screen;
      eachStep(instance, settings, ({ run, model, money, episode, step, at, cover: tried }) => {
        const playhead = { episode: episode.index, step: at };
        if (screen) moveTo(run, playhead);
        else screen = show(run, playhead);
        const textOf = (selector) => screen.querySelector(selector)?.textContent;
        const all = (selector) => [...screen.querySelectorAll(selector)];
        const isUndone = step.kind === 'verdict' && step.outcome !== 'kept';
        const cover = isUndone ? episode.before : tried;
        const left = model.uncovered(cover);
        if (at === episode.steps.length - 1) best = Math.min(best ?? Infinity, money(cover));

        const [now] = all('.figure');
        expectNumbers(now.querySelector('.value').textContent, [money(cover)]);
        expect(now.querySelector('.meaning').textContent).toMatch(
          left > 0
            ? new RegExp(`^not a cover: ${left} rows? uncovered$`)
            : new RegExp(`^a cover: ${cover.length} col`),
        );
        expect(screen.querySelector('[data-testid=best-cost]').dataset.value).toBe(String(best ?? ''));
        expect(textOf('[data-testid=cost-curve] .now.reference-label')).toMatch(
          left > 0 ? /, not yet a cover$/ : /, a cover$/,
        );

        expect(textOf('.selected h2')).toBe(`Selected columns · ${cover.length}`);
        expect(all('[data-column]').map(({ dataset }) => dataset.column)).toEqual(names([...cover]));
        const past = isUndone ? [] : episode.steps.slice(0, at + 1);
        const lastMoves = new Map(past.filter((made) => 'column' in made).map((made) => [made.column, made]));
        const lastly = (kind) =>
          [...lastMoves.values()].filter((made) => made.kind === kind).map(({ column }) => column);
        const listed = (selector) => (textOf(selector)?.match(/\d+/g) ?? []).toSorted();
        const added = step.kind === 'pick' ? [step.column] : lastly('add');
        expect(listed('.outsiders .tone-removed')).toEqual(names(lastly('remove')).toSorted());
        expect(listed('.outsiders .tone-redundant')).toEqual(names(lastly('prune')).toSorted());
        expect(
          all('.chip.added')
            .map(({ dataset }) => dataset.column)
            .toSorted(),
        ).toEqual(names(added).toSorted());

        const legend = all('.legend li').map(({ textContent }) => textContent.trim());
        const marks = {
          added: added.length,
          removed: lastly('remove').length,
          dropped: lastly('prune').length,
          uncovered: left,
        };
        for (const [meaning, count] of Object.entries(marks))
          expect(legend.includes(meaning), meaning).toBe(count > 0);

        const chosen = 'gain' in step ? names([step.column]) : [];
        expect(all('[data-chosen]').map(({ dataset }) => dataset.chosen)).toEqual(chosen);
        expect(textOf('.reasons h3').match(/^Why column (\d+)$/)?.[1]).toBe(chosen[0]);
        expect(textOf('[data-testid=place]')).toBe(
          episode.iteration > 0
            ? `Iteration ${episode.iteration} of ${run.schedule.iterations}`
            : 'Construction',
        );
      });
    }),
    25,
  );
}, 60_000);
