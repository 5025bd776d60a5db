import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortName } from '../../src/charts/names';
import { check } from '../support/instances';

function shortened(names, length) {
  const labels = { names };
  return names.map((_, index) => shortName(labels, index, length));
}

test('a short name keeps the word or number that tells it from the others', () => {
  expect(shortened(['Fire station North-East 01', 'Fire station North-East 02', 'Zoo'], 11)).toEqual([
    'Fire sta…01',
    'Fire sta…02',
    'Zoo',
  ]);
  expect(shortened(['Fire station North 01', 'Fire station South 01', 'University campus'], 12)).toEqual([
    'Fir…North 01',
    'Fir…South 01',
    'University …',
  ]);
  expect(shortened(['Fire station 7 of the north', 'Fire station 8 of the north'], 9)).toEqual([
    'Fi…7 of …',
    'Fi…8 of …',
  ]);
  expect(shortName({ first: 100_000 }, 5, 3)).toBe('100005');
});

test('different names stay different, fit, and have no half characters', () => {
  const word = fc.constantFrom('Fire ', 'Firm ', 'station ', 'North', '-', '0', '1', '12', '🚒', '🚑', '…');
  const name = fc.array(word, { minLength: 1, maxLength: 8 }).map((words) => words.join(''));
  check(
    fc.property(
      fc.uniqueArray(name, { maxLength: 40, size: 'max' }),
      fc.integer({ min: 3, max: 20 }),
      (names, length) => {
        const short = shortened(names, length);
        expect(new Set(short).size).toBe(names.length);
        expect(short.filter((own) => own.length > length || !own.isWellFormed())).toEqual([]);
        expect(short.filter((own, index) => names[index].length <= length && own !== names[index])).toEqual(
          [],
        );
      },
    ),
    500,
  );
});
