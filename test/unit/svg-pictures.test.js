// @vitest-environment jsdom
// After a deliberate change to a picture, run this file with `--update`, and look at the files that changed.
import { expect, test } from 'vitest';
import { MATRIX_GLYPHS } from '../../src/charts/glyphs';
import { PAPER } from '../../src/charts/palette';
import { poster } from '../../src/charts/poster';
import { svgPen } from '../../src/charts/svg-pen';
import { townOf } from '../../src/core/geography';
import { english } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { ALGORITHMS, METHODS } from '../../src/solvers/registry';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { withMarks } from '../../src/views/methods';
import { drawPopulationWith } from '../../src/views/methods/genetic/draw-population';
import {
  blocksSvg,
  inPlaySvg,
  mapSvg,
  matrixSvg,
  runCurveSvg,
  stepCurveSvg,
} from '../../src/views/svg-pictures';
import { fakeScreen } from '../support/screen';
import { solve } from '../support/solve';

fakeScreen();

const SIZE = { width: 640, height: 400 };
const town = SAMPLES.stations.instance;
const large = generate({ kind: 'random', rows: 30, columns: 60, size: 6, seed: 1 });
const textFor = (instance) => english[instance.geography ? 'town' : 'plain'];
const runOf = (instance, algorithm) => solve(instance, { algorithm, iterations: 12, restarts: 2 });

/** Episodes are counted from the start of the run, or from its end if the number is negative. */
function subjectAt(run, number, step, moreMarks) {
  const episode = episodeAt(run, number < 0 ? run.length + number : number);
  const frame = withMarks(frameAt(episode, step), textFor(run.instance));
  const ranking = rankingAt(episode, step);
  return {
    selection: { ...frame, marks: { ...frame.marks, ...moreMarks } },
    rivals: new Set(ranking?.candidates.filter((column) => column !== ranking.chosen)),
    town: townOf(run.instance),
  };
}

const PICTURES = {
  matrix: matrixSvg,
  boxes: blocksSvg,
  'in-play': inPlaySvg,
  map: mapSvg,
  'step-curve': (text, { selection }, size) => stepCurveSvg(text, selection, size),
  'run-curve': (text, { selection: { episode, stepIndex } }, size) =>
    runCurveSvg(text, [episode.run], { episodes: episode.index, steps: stepIndex }, size, {
      reference: { kind: 'optimum', value: SAMPLES.stations.optimum },
    }),
};

function draw(picture, algorithm, episode, step, marks) {
  const instance = ['boxes', 'in-play'].includes(picture) ? large : town;
  const subject = subjectAt(runOf(instance, algorithm), episode, step, marks);
  return PICTURES[picture](textFor(instance), subject, SIZE);
}

/** An element to a line, so that a change can be read, and without the digits that rounding errors could change. */
async function expectSnapshot(svg, name) {
  const source = new XMLSerializer().serializeToString(svg);
  expect(source).not.toMatch(/NaN|undefined|Infinity|var\(|currentColor| id=/);
  const lines = source
    .replaceAll(/><(?!\/?tspan|\/text)/g, '>\n<')
    .replaceAll(/\d+\.\d{3,}/g, (number) => String(Number(Number(number).toFixed(2))));
  await expect(`${lines}\n`).toMatchFileSnapshot(`../fixtures/pictures/${name}.svg`);
}

const STEPS = [
  ['construct', 'map', 0, 0],
  ['construct', 'matrix', 0, 2],
  ['construct', 'run-curve', 0, 4],
  ['search', 'matrix', 1, 4],
  ['search', 'boxes', 1, 2],
  ['search', 'in-play', 1, 5],
  ['search', 'step-curve', 1, 6],
  ['search', 'run-curve', -1, 0],
  ['grasp', 'map', 0, 2],
  ['grasp', 'boxes', 0, 3],
  ['anneal', 'map', 2, 1],
  ['anneal', 'run-curve', -1, 0],
  ['descent', 'matrix', 1, 1],
  ['descent', 'step-curve', 2, 2],
  ['genetic', 'matrix', -1, 4],
  ['genetic', 'boxes', -1, 4],
  ['genetic', 'in-play', -1, 4],
  ['genetic', 'map', -1, 2],
  ['genetic', 'run-curve', -1, 0],
  ['ants', 'matrix', 1, 2],
  ['primal-dual', 'map', 0, 4],
  ['primal-dual', 'matrix', 0, 4],
  ['lagrangian', 'matrix', 2, 0],
  ['lagrangian', 'run-curve', -1, 0],
];

test('every method with steps has snapshots', () => {
  const stepped = ALGORITHMS.filter((algorithm) => METHODS[algorithm].engine.kind === 'stepped');
  expect([...new Set(STEPS.map(([algorithm]) => algorithm))]).toEqual(stepped);
});

test.each(STEPS)('%s: the %s at episode %i, step %i', (algorithm, picture, episode, step) =>
  expectSnapshot(draw(picture, algorithm, episode, step), `${algorithm}-${picture}`),
);

test('two runs on one curve', () => {
  const runs = ['search', 'anneal'].map((algorithm) => runOf(town, algorithm));
  const svg = runCurveSvg(english.town, runs, { episodes: 10, steps: 0 }, SIZE, {
    names: ['search', 'annealing'],
  });
  return expectSnapshot(svg, 'two-runs');
});

test('the population', () => {
  const members = [
    [0, 2, 5],
    [0, 3, 5, 7],
    [1, 2, 5, 9],
  ].map((cover, born) => ({ cover, born, cost: 40 + born }));
  const picture = {
    instance: town,
    members,
    remarks: [{ member: members[1], text: 'parent 1', colour: PAPER.ink, parent: 0 }],
    child: { cover: [0, 5], label: 'child' },
    margins: { left: '42', right: 'parent 2' },
    palette: PAPER,
    costText: String,
  };
  const svg = poster({ width: 640, height: 160 }, 'Population', MATRIX_GLYPHS, [], (area, size) =>
    drawPopulationWith(svgPen(area, PAPER), size, picture),
  );
  return expectSnapshot(svg, 'genetic-population');
});

const valuesOf = (title, textOf) => ({
  title,
  meaning: `the ${title} now`,
  textOf,
  shareOf: (index) => (index % 5) / 4,
});
const VALUES = {
  rowValues: valuesOf('price', (row) => (row === 1 ? undefined : `${row % 5}.5`)),
  columnValues: valuesOf('paid', (column) => `${20 * (column % 5)}%`),
};
const textsIn = (svg) => Array.from(svg.querySelectorAll('text'), ({ textContent }) => textContent);
const shadesIn = (svg) => svg.querySelectorAll(`svg svg [fill="${PAPER.ink}"][fill-opacity]`).length;

test.each(['matrix', 'in-play', 'boxes', 'map'])('values of rows and columns in the %s', (picture) =>
  expectSnapshot(draw(picture, 'search', 1, 2, VALUES), `values-${picture}`),
);

test.each(['matrix', 'boxes', 'map'])(
  'in the %s, a value that is too long keeps its shade and loses its text',
  (picture) => {
    const drawWith = (textOf) => draw(picture, 'search', 1, 2, { rowValues: valuesOf('price', textOf) });
    const [short, long, none] = [() => '§', (row) => '§'.repeat(row === 2 ? 12 : 1), () => undefined].map(
      drawWith,
    );
    expect(textsIn(short)).toEqual(expect.arrayContaining(['§', 'price: the price now']));
    expect(textsIn(long).join()).not.toContain('§');
    expect(shadesIn(long)).toBe(shadesIn(short));
    expect(shadesIn(none)).toBeLessThan(shadesIn(short));
  },
);
