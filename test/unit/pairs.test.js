import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';
import { readText } from '../../src/formats/detect';
import { check, listsOf } from '../support/instances';
import { labelsOf, read, told } from '../support/reading';

/** Distances by site and district. At a radius of 20, the first site reaches every district. */
const drawn = fc.nat().map((seed) => {
  const random = new RandomStream(seed, 0);
  const districts = indices(random.between(4, 12));
  return indices(random.between(2, 9)).map((site) => districts.map(() => random.below(site ? 50 : 20) + 0.5));
});
const reached = (table) => table.map((lengths) => lengths.flatMap((length, at) => (length <= 20 ? at : [])));
const linesOf = (table, cells) =>
  table.flatMap((lengths, site) => lengths.map((length, district) => cells(site + 1, district + 1, length)));
const written = (header, lines, delimiter = ',') =>
  [...(header ? [header] : []), ...lines.map((cells) => cells.join(delimiter))].join('\n');

describe('a line per pair, with its distance', () => {
  test.each([
    ['site,district,distance', ',', (s, d, km) => [s, d, km]],
    ['Bairro;Posto;Distância (km)', ';', (s, d, km) => [`Vila ${d}`, `P${s}`, String(km).replace('.', ',')]],
    ['Entfernung\tStandort\tKunde', '\t', (s, d, km) => [km, s, d]],
    ['facilityID demandID travel_time', ' ', (s, d, km) => [s, d, km]],
    [
      'OID,site_id,site_name,town_no,population,miles',
      ',',
      (s, d, km) => [20 * s + d, s, `S${s}`, d, 90 * d, km],
    ],
    ['Export of May\n\nhospital,zone,minutes', ',', (s, d, km) => [`H${s}`, d, km]],
  ])('under %j is read unasked', (header, delimiter, cells) => {
    check(
      fc.property(drawn, (table) => {
        const text = written(header, linesOf(table, cells), delimiter);
        expect(read(text).problem.code).toBe('needsRadius');
        const { instance, warnings } = read(text, 20);
        expect([listsOf(instance), warnings]).toEqual([reached(table), []]);
      }),
      25,
    );
  });

  test.each(['InputID,TargetID,Distance', 'from_town,to_town,km', 'a,b,c', ''])(
    'under %j the user is asked, and each answer gives its reading',
    (header) => {
      check(
        fc.property(drawn, (table) => {
          const text = written(
            header,
            linesOf(table, (...cells) => cells),
          );
          expect(read(text, 20)).toMatchObject({
            problem: { code: 'whichEnd' },
            alternatives: ['pairs-by-column', 'pairs-by-row'],
          });
          expect(listsOf(readText(text, 'pairs-by-column', 20).instance)).toEqual(reached(table));
          const turned = written(
            header,
            linesOf(table, (s, d, km) => [d, s, km]),
          );
          expect(listsOf(readText(turned, 'pairs-by-row', 20).instance)).toEqual(reached(table));
        }),
        25,
      );
    },
  );

  test('a site with more districts than are sampled is read whole', () => {
    const table = [3, 30].map((length) => indices(25_000).map(() => length));
    const { instance } = read(
      written(
        'site,district,distance',
        linesOf(table, (...cells) => cells),
      ),
      20,
    );
    expect(listsOf(instance).map(({ length }) => length)).toEqual([25_000, 0]);
  });
});

const HEAD = 'site,district,distance';

test.each([
  [`${HEAD},cost\nN,a,2,7\nN,b,9,7\nS,a,9,4\nS,b,3,4`, /^7:1 4:2$/],
  [`${HEAD},rent\nN,a,2,7\nN,b,9,7\nS,a,9,4\nS,b,3,4`, /^1:1 1:2 fieldIgnored$/],
  [`${HEAD},minutes\nN,a,2,9\nN,b,9,1\nS,a,9,1\nS,b,3,9`, /^1:1 1:2 takenAsDistance$/],
  [`${HEAD}\nN,a,2\nN,b,\nS,b,3\nS,c,4`, /^1:1 1:23 pairsMissing$/],
  ['from,to,km\nA,B,3\nA,C,20\nB,C,9', /^1:12 1:12 1:3 pairsMirrored$/],
  ['from,to,km\nA,B,3\nA,C,20\nB,A,3\nB,C,9\nC,A,20\nC,B,9', /^1:12 1:12 1:3$/],
  ['site,district,covered\nN,a,1\nN,b,0\nS,a,1\nS,b,1', /^1:1 1:12$/],
  ['set,element,cost\nA,a,n/a\nA,b,2\nB,b,4\nB,c,4', /line 2, the cost “n\/a” is not a number/],
  ['element;set\n10;2\n9;2\n9;1', /^1:1 1:12$/],
  [
    `${HEAD}\nN,a,2\nN,b,9\nS,a,9\nS,b,3\nN,a,4`,
    /line 6, “N, a” has a different distance or cost than on line 2/,
  ],
  [`${HEAD}\nN,a,2\nN,b,far\nS,a,9\nS,b,3`, /line 3, “far” is not a usable distance/],
  [`${HEAD}\nN,a,2\nN,b,9\nS,a,9\nS,b,3,5\nT,a,1`, /line 5 has 4/],
  [`${HEAD}\nN,a,2\nN,b,9\nS,,9\nS,b,3`, /line 4, a name or number of the pair is missing/],
  ['site,district,p,q\nN,a,2,5\nN,b,9,1\nS,a,9,7\nS,b,3,2', /whether “p” or “q” is the distance/],
])('at a radius of 5, %j gives %s', (text, expected) => expect(told(read(text, 5))).toMatch(expected));

test('names are kept, and numbers are put in order', () =>
  expect(labelsOf(read('set,element\nWest,10\nWest,9\nEast,9').instance)).toEqual([
    ['9', '10'],
    ['West', 'East'],
  ]));

test('a table of distances to numbered sites is not taken for pairs', () =>
  expect(read('district,site_1,site_2\nA,2,9\nB,2,4\nC,9,4', 5).format).toBe('distances'));

test('three lines are enough if the headings name the set, the element and the cost, and a set repeats', () => {
  const outcome = read('set,element,cost\nA,a,2.5\nA,b,2.5\nB,c,4\n');
  expect([outcome.format, told(outcome)]).toEqual(['pairs', '2.5:12 4:3']);
  expect(read('set,elements,cost\nA,a b,2.5\nB,a b,3\nC,c,4\n').format).not.toBe('pairs');
});
