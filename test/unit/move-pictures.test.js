// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPlay } from '../../src/charts/matrix/in-play';
import { movesLayout } from '../../src/charts/moves/layout';
import { PAPER } from '../../src/charts/palette';
import { english } from '../../src/i18n/en';
import { generate } from '../../src/samples/generate';
import { frameAt } from '../../src/trace/frame';
import { episodeAt } from '../../src/trace/replay';
import { inPlaySvg } from '../../src/views/svg-pictures';
import { check } from '../support/instances';
import { fakeScreen } from '../support/screen';
import { solve } from '../support/solve';

fakeScreen();

test('every mark lies in its group, and on the side of the line that its cost says', () => {
  const costs = fc.array(fc.array(fc.nat(30), { maxLength: 60 }), { minLength: 1, maxLength: 12 });
  check(
    fc.property(costs, fc.nat(30), (lists, now) => {
      const groups = lists.map((list, index) => ({ drop: index + 1, costs: list }));
      const words = { now: 'now', cheaper: 'cheaper', of: 'of' };
      const { marks, y, plot, band, centreOf } = movesLayout(
        { groups, now },
        { width: 600, height: 300 },
        PAPER,
        words,
      );
      expect(marks).toHaveLength(lists.flat().length);
      for (const mark of marks) {
        expect(Math.abs(mark.x - centreOf(mark.group))).toBeLessThan(band / 2);
        expect(Math.sign(y(now) - mark.y)).toBe(Math.sign(lists[mark.group][mark.index] - now));
        expect(mark.y > 0 && mark.y < plot.height).toBe(true);
      }
    }),
  );
});

const framesOn = (rows) => {
  const episode = episodeAt(solve(generate({ kind: 'random', rows, columns: 300, size: 7, seed: 2 })), 1);
  return episode.steps.map((_, step) => ({ selection: frameAt(episode, step), rivals: new Set() }));
};

test('within an iteration the columns in play keep their lines, and include every column with a role', () => {
  let before = [];
  for (const subject of framesOn(50)) {
    const { columns } = inPlay(subject);
    expect(columns.slice(0, before.length)).toEqual(before);
    expect(columns).toEqual(expect.arrayContaining([...subject.selection.roles.keys()]));
    before = columns;
  }
  expect(before.length).toBeLessThan(25);
});

test.each([50, 100])(
  'with %i rows, each has its count under its own marks, and each column its name',
  (rows) => {
    const subject = framesOn(rows).findLast(({ selection }) => selection.step.kind === 'remove');
    const texts = [
      ...inPlaySvg(english.plain, subject, { width: 900, height: 420 }).querySelectorAll('svg svg text'),
    ];
    const at = (text, side) => Number(text.getAttribute(side));
    const counts = texts
      .filter((text) => at(text, 'x') > 0 && at(text, 'y') > 0)
      .toSorted((a, b) => at(a, 'x') - at(b, 'x'));
    expect(counts.map(({ textContent }) => Number(textContent))).toEqual([...subject.selection.timesCovered]);
    const names = texts.filter((text) => at(text, 'x') < 0).map(({ textContent }) => textContent);
    expect(names).toEqual(
      expect.arrayContaining(subject.selection.before.map((column) => String(column + 1))),
    );
  },
);
