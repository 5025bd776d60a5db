// @vitest-environment jsdom
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { en } from '../../src/i18n/en';
import { SAMPLES } from '../../src/samples/samples';
import { fileEntry } from '../../src/state/entries';
import { readLink } from '../../src/state/links/link';
import { createWorksheetChoices } from '../../src/state/worksheet/choices';
import { keyLinks } from '../../src/state/worksheet/key-links';
import { obstacleOf, tallyOf, variantsOf } from '../../src/state/worksheet/variants';
import { episodeAt } from '../../src/trace/replay';
import { NUMBERED } from '../../src/views/worksheet/fitting';
import { KeyPage } from '../../src/views/worksheet/KeyPage';
import { StudentPage } from '../../src/views/worksheet/StudentPage';
import { check, listsOf, smallInstances } from '../support/instances';
import { readKey, solvePage } from '../support/naive-student';
import { fakeScreen } from '../support/screen';
import { solve } from '../support/solve';

fakeScreen();
const generated = indices(200).map(variantsOf(1));
const textOf = (Page, variant) =>
  renderToStaticMarkup(<Page text={en} variant={variant} labels={NUMBERED} seed={1} />)
    .replaceAll(/<.*?>/g, ' ')
    .replaceAll(/\s+/g, ' ');

test('generated variants teach, and differ', () => {
  expect(tallyOf(generated)).toMatchObject({ total: 200, ties: 200, redundant: 160, kept: 100 });
  expect(new Set(generated.map(({ instance }) => JSON.stringify(listsOf(instance)))).size).toBe(200);
  expect(Math.max(...generated.map(({ picks, added }) => picks.length + added.length))).toBeLessThanOrEqual(
    8,
  );
  const keptAmongOdd = generated.filter(({ number, isKept }) => isKept && number % 2 === 1);
  expect(Math.abs(keptAmongOdd.length - 50)).toBeLessThan(20);
});

test.each([0, 2, 2 ** 32 - 1])('so do the first two of seed %i', (seed) => {
  expect(tallyOf([0, 1].map(variantsOf(seed)))).toMatchObject({ ties: 2, redundant: 2, kept: 1 });
});

test('a seed gives the same sheets in every release, whichever of them are asked for', () => {
  const digest = (variants) =>
    createHash('sha256')
      .update(
        JSON.stringify(
          variants.map(({ instance, given, removalOrder }) => [
            listsOf(instance),
            [...instance.costs],
            given,
            removalOrder,
          ]),
        ),
      )
      .digest('hex')
      .slice(0, 16);
  expect(digest(generated)).toMatchInlineSnapshot(`"4b2f363659477e36"`);
  expect(digest(indices(20).map(variantsOf(7, SAMPLES.stations.instance)))).toMatchInlineSnapshot(
    `"c12a401b7c70634f"`,
  );
  expect(digest([variantsOf(1)(137)])).toBe(digest([generated[137]]));
  expect(digest([variantsOf(2)(137)])).not.toBe(digest([generated[137]]));
});

test('on any small instance, the page alone leads to the key', () => {
  check(
    fc.property(smallInstances, fc.nat(), (instance, seed) => {
      const variant = variantsOf(seed, instance)(0);
      const answers = solvePage(textOf(StudentPage, variant));
      expect(readKey(textOf(KeyPage, variant), Object.keys(answers))).toEqual(answers);
    }),
    80,
  );
});

test('a student’s page is made from what is given, and from no answer', () => {
  const [{ instance, given, removalOrder, number }] = generated;
  const { seed: _, ...shown } = given;
  expect(textOf(StudentPage, { instance, given: shown, removalOrder, number })).toBe(
    textOf(StudentPage, generated[0]),
  );
  for (const variant of generated) expect(variant.removalOrder.toSorted((a, b) => a - b)).toEqual(indices(9));
  // By chance alone, a list begins with a pick in 4 or 5 of 9 variants.
  const led = generated.filter((variant) => variant.picks.includes(variant.removalOrder[0]));
  expect(Math.abs(led.length - 92)).toBeLessThan(25);
});

test('each link of a key is a run of the search with the key’s steps, at the step of its answer', () => {
  for (const variant of generated.slice(0, 40)) {
    const { picks, draw, removed, added, dropped, tie, isKept, cost } = variant;
    const links = keyLinks(variant, fileEntry(variant.instance, 'variant', 'rail'), 'https://lab.example/#a');
    const opened = (question) => readLink(new URL(links[question]).hash).link;
    const { instance, settings } = opened('greedy');
    const run = solve(instance.instance, settings);
    const columnsIn = (episode) => episodeAt(run, episode).steps.flatMap(({ column }) => column ?? []);
    expect([columnsIn(0), columnsIn(1)]).toEqual([picks, [...removed, ...added, ...dropped]]);
    const reached = Object.keys(links).map((question) => {
      const { episode, step } = opened(question).playhead;
      return [question, episodeAt(run, episode).steps[step]];
    });
    expect(Object.fromEntries(reached)).toMatchObject({
      greedy: { kind: 'pick', column: picks[0] },
      limits: draw,
      removal: { kind: 'remove', column: removed[0] },
      repair: { kind: 'add', column: added[0] },
      tie: { kind: 'add', column: tie[settings.improvement] },
      ...(dropped.length > 0 && { redundancy: { kind: 'prune', column: dropped[0] } }),
      verdict: { outcome: isKept ? 'kept' : 'undone', tried: cost },
    });
  }
});

test('a key’s link never has the address of the page that prints it', () => {
  const entry = fileEntry(generated[0].instance, 'variant', 'rail');
  const addressFrom = (page) => keyLinks(generated[0], entry, page).greedy.split('#')[0];
  expect(addressFrom('https://lab.example/?course=2#a')).toBe('https://lab.example/?course=2&key=1');
  expect(addressFrom('https://lab.example/?key=1#a')).toBe('https://lab.example/');
});

test('an instance is set only if it can be solved by hand', () => {
  const diagonal = (size, cost) =>
    instanceFromLists(
      size,
      indices(size).map((row) => [row]),
      Array(size).fill(cost),
    );
  const instances = [
    diagonal(12, 9999),
    diagonal(13, 1),
    diagonal(2, 10_000),
    instanceFromLists(2, [[0]], [1]),
  ];
  expect(instances.map(obstacleOf)).toEqual([undefined, 'size', 'costs', 'noCover']);
});

test('the choices work without storage, and a refused one changes nothing', () => {
  const { useStore, choose } = createWorksheetChoices(() => {
    throw new Error('SecurityError');
  });
  expect(choose('variants', '200')).toBeUndefined();
  for (const text of ['0', '201', '1.5', '']) expect(choose('variants', text).code).toBe('badOption');
  expect(useStore.getState().variants).toBe(200);
});
