// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { closeUpOn } from '../../src/charts/matrix/close-up';
import { rowsOf } from '../../src/core/instance';
import { en } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { frameAt } from '../../src/trace/frame';
import { extendReach, NOTHING_SEEN } from '../../src/trace/playhead';
import { episodeAt } from '../../src/trace/replay';
import { History } from '../../src/views/inspect/History';
import { Curves } from '../../src/views/inspect/Curves';
import { Watch } from '../../src/views/inspect/Watch';
import { LabContext } from '../support/views';
import { viewOf } from '../../src/views/methods';
import { RunCurve } from '../../src/views/run/RunCurve';
import { openTab } from '../support/lab';
import { drawingOf, fakeScreen, textsOf } from '../support/screen';
import { solve } from '../support/solve';

fakeScreen();
const tab = await openTab({ hash: '#sample=five' });
await tab.settled();
const player = tab.stage.players.inspect;

const town = SAMPLES.stations.instance;
const random = (rows, columns) => generate({ kind: 'random', rows, columns, size: 6, seed: 1 });
const large = random(30, 60);

function show(runs, playhead, content = <Watch />) {
  cleanup();
  const reach = extendReach(runs, NOTHING_SEEN, playhead);
  act(() => player.useStore.setState({ runs, playhead, reach }));
  render(<LabContext value={tab.lab}>{content}</LabContext>);
  // The larger instance here is small enough to open as the columns in play, which have tests of their own.
  const boxes = screen.queryByText('Boxes');
  if (boxes) fireEvent.click(boxes);
}

const framesOf = (episode) => episode.steps.map((_, step) => frameAt(episode, step));

/** Shows the first step of the first iteration that passes the test. */
function showStep(instance, passes, settings = {}, content = undefined) {
  const run = solve(instance, { iterations: 4, ...settings });
  const index = run.restartLength - run.schedule.iterations;
  const frame = framesOf(episodeAt(run, index)).find(passes);
  show([run], { episode: index, step: frame.stepIndex }, content);
  return frame;
}

const uncovers = ({ step, changedRows }) => step.kind === 'remove' && changedRows.length > 0;
const covers = ({ step }) => step.kind === 'add';
const all = (selector) => [...document.querySelectorAll(selector)];
const wordsIn = (selector) => all(selector).map(({ textContent }) => textContent.trim());
const canvasIn = (selector) => document.querySelector(`${selector} .drawing canvas`);
const writtenIn = (selector) => textsOf(canvasIn(selector)).map(({ text }) => text);
const MATRIX = '[data-testid=matrix]';

test("the close-up's marks and its count of others add up to each row's count", () => {
  let withOthers = 0;
  for (const frame of framesOf(episodeAt(solve(random(30, 45), { iterations: 1 }), 1)))
    for (const column of frame.roles.keys())
      for (const room of [2, 3, 5]) {
        const { columns, rows, others } = closeUpOn(frame, column, {
          columns: room,
          partners: room - 1,
          rows: 5,
        });
        const marks = (row) =>
          columns.filter((own) => frame.cover.includes(own) && rowsOf(frame.instance, own).includes(row))
            .length;
        expect(rows.map((row, slot) => marks(row) + (others?.[slot] ?? 0))).toEqual(
          rows.map((row) => frame.timesCovered[row]),
        );
        expect(columns.length + Number(others !== undefined)).toBeLessThanOrEqual(room);
        withOthers += Number(others !== undefined);
      }
  expect(withOthers).toBeGreaterThan(0);
});

test("a row's name and its count are far apart", () => {
  for (const [instance, selector] of [
    [random(8, 12), MATRIX],
    [large, '.close-up'],
  ]) {
    showStep(instance, uncovers);
    const texts = textsOf(canvasIn(selector));
    const counts = texts.filter(({ text }) => text.endsWith('×'));
    expect(counts.length).toBeGreaterThan(1);
    for (const count of counts) expect(count.x - texts.find(({ y }) => y === count.y).x).toBeGreaterThan(100);
  }
});

test('the rows that a step changed are in the legend of every picture, with each mark that shows them', () => {
  const samplesOf = (selector, meaning) =>
    all(`${selector} .legend li`)
      .filter(({ textContent }) => textContent.trim() === meaning)
      .flatMap((entry) => [...entry.querySelectorAll('canvas')].map(drawingOf));
  showStep(town, (frame) => uncovers(frame) && frame.uncovered > frame.changedRows.length);
  for (const meaning of ['uncovered', 'just uncovered']) {
    const [tint] = samplesOf(MATRIX, meaning)[0].match(/globalAlpha \S+\nfillStyle uncovered/);
    expect(drawingOf(canvasIn(MATRIX)).includes(tint), meaning).toBe(true);
  }
  expect(samplesOf(MATRIX, 'uncovered')).not.toEqual(samplesOf(MATRIX, 'just uncovered'));
  expect(samplesOf('.map-panel', 'just uncovered')).toEqual([expect.stringContaining('lineTo')]);

  showStep(large, covers);
  expect(samplesOf(MATRIX, 'just covered')).toEqual([
    expect.stringContaining('strokeStyle ink'),
    expect.stringContaining('fillStyle added'),
  ]);
  expect(wordsIn('.legend li')).toContain('1× times covered');

  showStep(large, () => true);
  expect(wordsIn('.legend li').join()).not.toMatch(/just|times/);
});

test("the map's black lines are in its legend", () => {
  show([solve(town, { iterations: 1 })], { episode: 0, step: 0 });
  expect(wordsIn('.map-panel .legend li')).toContain('column covers row');
  showStep(town, uncovers);
  expect(wordsIn('.map-panel .legend li')).not.toContain('column covers row');
  act(() => tab.stage.useHover.setState({ column: 0 }));
  expect(wordsIn('.map-panel .legend li')).toContain('column covers row');
  act(() => tab.stage.useHover.setState({ column: undefined }));
});

test('rows are round, and nothing that stands for a column is', () => {
  showStep(large, () => true);
  expect(drawingOf(canvasIn('.matrix'))).toMatch(/^arc .*\nfillStyle cover\nfill$/m);
  showStep(random(8, 12), covers);
  expect(drawingOf(canvasIn(MATRIX))).not.toMatch(/^arc /m);
});

test('the curve marks and numbers the restarts seen so far, in Inspect and in Compare', () => {
  const run = solve(town, { iterations: 40, restarts: 4, restartIterations: 10 });
  const at = (restart) => ({ episode: (restart - 1) * run.restartLength + 2, step: 0 });
  show([run], at(1), <Curves />);
  expect(wordsIn('.run .key li')).toEqual(['tried', 'current', 'best']);
  show([run], at(3), <Curves />);
  expect(wordsIn('.run .key li')).toEqual(['tried', 'current', 'best', 'restart']);
  expect(wordsIn('.restart-number')).toEqual(['2', '3']);

  const race = (axis) => (
    <RunCurve player={player} axis={axis} race={{ names: ['A', 'B'], isRoomy: false }} />
  );
  show([run, run], at(3), race('iteration'));
  expect(wordsIn('.restart-number')).toEqual(['2', '3']);
  expect(wordsIn('svg [data-term=restart]')).toEqual(['restart']);
  show([run, solve(town, { iterations: 40, restarts: 2, restartIterations: 20 })], at(4), race('count'));
  expect(all('path.restart').map((path) => path.getAttribute('d').match(/M/g).length)).toEqual([3, 1]);
});

const named = (instance) => {
  const labels = (count, prefix) => ({
    names: Array.from({ length: count }, (_, index) => `${prefix} ${String(index + 1).padStart(2, '0')}`),
  });
  return {
    ...instance,
    columnLabels: labels(instance.columnCount, 'Fire station North-East'),
    rowLabels: labels(instance.rowCount, 'Residential district number'),
  };
};

test('long names with one prefix stay different in every picture and table', () => {
  const expectDifferent = (texts, where) => {
    const names = texts.filter((text) => /^[FR…]/.test(text));
    expect(names.length, where).toBeGreaterThan(1);
    expect(
      names.filter((name) => !/\d\d( · .*)?$/.test(name)),
      where,
    ).toEqual([]);
  };
  showStep(named(town), covers);
  for (const where of [MATRIX, '.map-panel']) expectDifferent(writtenIn(where), where);
  for (const where of ['.why tbody th', '.chip b']) expectDifferent(wordsIn(where), where);
  expect(Math.max(...wordsIn('.why tbody th').map(({ length }) => length))).toBeLessThan(12);
  showStep(named(large), covers);
  for (const where of ['.matrix', '.close-up']) expectDifferent(writtenIn(where), where);
  showStep(named(town), () => true, { algorithm: 'genetic' }, <History />);
  expectDifferent(writtenIn('[data-testid=population]'), 'population');
});

test('the widest small instance shows every cost', () => {
  const widest = random(16, 40);
  const instance = { ...widest, costs: widest.costs.map((_, column) => 101 + column) };
  showStep(instance, covers);
  expect(writtenIn(MATRIX)).toEqual(
    expect.arrayContaining(Array.from(instance.costs, (cost) => (cost / 100).toFixed(2))),
  );
});

test('parents are named in full, never by a letter that a station may have', () => {
  const hasBoth = (frame) => viewOf(frame.episode.run.settings).marks(frame, en).tags.groups.length === 2;
  showStep(town, hasBoth, { algorithm: 'genetic' });
  expect(writtenIn(MATRIX).filter((text) => /^([AB]|parents)$/.test(text))).toEqual(['parents']);
  expect(wordsIn(`${MATRIX} .legend li`)).toEqual(expect.arrayContaining(['parent 1', 'parent 2']));
});
