import { readFileSync } from 'node:fs';
import { geoDistance } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkCover } from '../../src/core/cover';
import { fingerprint } from '../../src/core/fingerprint';
import { pointsOf } from '../../src/core/geography';
import { hasCover } from '../../src/core/instance';
import { instanceOfPlan, planOf } from '../../src/core/reach';
import { surelyReachesMore } from '../../src/core/reach-count';
import { readText } from '../../src/formats/detect';
import { writeInstance } from '../../src/formats/write';
import { en } from '../../src/i18n/en';
import { faultIn, generate } from '../../src/samples/generate';
import { SAMPLES } from '../../src/samples/samples';
import { quickOptimum } from '../../src/solvers/optimum/quick-proof';
import { instanceKey } from '../../src/state/instance-key';
import { describeProblem } from '../../src/text/describe';
import { command } from '../support/command';
import { fieldPath } from '../support/field';
import { bruteForceOptimum, check, listsOf, smallInstances } from '../support/instances';
import { hasShared, sharedPath } from '../support/shared';

const townFrom = (kind, districts, stations, rest = {}) =>
  instanceOfPlan({
    geography: {
      kind,
      districts: pointsOf(districts),
      stations: pointsOf(stations),
      radii: Float64Array.from(stations, (own) => own[2]),
    },
    costs: Float64Array.from(stations, (_, index) => index + 1),
    costDecimals: 0,
    rowLabels: { first: 1 },
    columnLabels: { first: 1 },
    ...rest,
  });

const reached = (districts, stations, isWithin) =>
  stations.map((station) =>
    [...districts.keys()].filter((district) => isWithin(districts[district], station)),
  );

const many = (item) => fc.array(item, { minLength: 1, maxLength: 150, size: 'max' });

describe('the matrix is that of the distances', () => {
  test('on a plane, where the edge counts however its decimals round', () => {
    const whole = fc.integer({ min: -12, max: 12 });
    const scales = fc.constantFrom([1, 0], [10, 0], [100, 123_456], [10, 74_123_457]);
    check(
      fc.property(
        many(fc.tuple(whole, whole)),
        many(fc.tuple(whole, whole, fc.nat(13))),
        scales,
        (districts, stations, [parts, offset]) => {
          const written = ([x, y, radius]) => [(x + offset) / parts, (y - offset) / parts, radius / parts];
          expect(listsOf(townFrom('plane', districts.map(written), stations.map(written)))).toEqual(
            reached(
              districts,
              stations,
              ([x, y], [a, b, radius]) => (x - a) ** 2 + (y - b) ** 2 <= radius ** 2,
            ),
          );
        },
      ),
      60,
    );
  });

  test('on the Earth, across the date line and the poles', () => {
    const degrees = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
    const spot = [
      fc.oneof(degrees(-180, 360), degrees(175, 185), degrees(-180, -175)),
      fc.oneof(degrees(-90, 90), degrees(84, 90), degrees(-4, 4)),
    ];
    const radius = fc.constantFrom(0.5, 90, 450, 3000, 11_000, 21_000);
    check(
      fc.property(many(fc.tuple(...spot)), many(fc.tuple(...spot, radius)), (districts, stations) => {
        const town = townFrom('sphere', districts, stations);
        expect(surelyReachesMore(town.geography, town.columnRows.length)).toBe(false);
        expect(listsOf(town)).toEqual(
          reached(
            districts,
            stations,
            (district, station) => 6371.0088 * geoDistance(district, station) <= station[2],
          ),
        );
      }),
      40,
    );
  });

  test('in a table', () => {
    const table = fc
      .integer({ min: 1, max: 6 })
      .chain((width) =>
        fc.array(fc.array(fc.nat(30), { minLength: width, maxLength: width }), { minLength: 2 }),
      );
    check(
      fc.property(table, fc.nat(30), (lines, radius) => {
        const outcome = readText(
          lines.map((line, row) => [`d${row}`, ...line].join(';')).join('\n'),
          'distances',
          radius,
        );
        expect(outcome.ok).toBe(lines.every((line) => Math.min(...line) <= radius));
        expect(listsOf((outcome.draft ?? outcome).instance)).toEqual(
          reached(lines, [...lines[0].keys()], (line, station) => line[station] <= radius),
        );
      }),
    );
  });
});

test("the opening sample's map gives the matrix that it has always had", () => {
  expect(listsOf(SAMPLES.stations.instance).map(String)).toEqual(
    '6,7,10,11 2,3 4,8 3,6,7,11 0,4 5,6,9,10 7,11 1,2 4,8,9 2,6 0,1,4,8 0,1,2,4,5,6'.split(' '),
  );
  expect([...SAMPLES.stations.instance.costs]).toEqual([9, 8, 6, 12, 7, 12, 5, 7, 10, 5, 12, 30]);
});

describe('the command line', () => {
  const EXPECTED = {
    'points.csv': { rows: 9, columns: 9, optimum: 21, options: ['--radius', '20'] },
    'places-br.csv': { rows: 9, columns: 9, optimum: 3, options: ['--radius', '20'] },
    'distances.csv': { rows: 7, columns: 7, optimum: 2, options: ['--radius', '12'] },
  };
  const published = hasShared
    ? JSON.parse(readFileSync(sharedPath('field/expected.json'), 'utf8'))
    : EXPECTED;

  test.each(Object.keys(EXPECTED))('reads and solves %s', (name) => {
    const { rows, columns, optimum, options } = published[name];
    const path = fieldPath(name);
    expect(command('info', path, ...options, '--json').json).toMatchObject({ rows, columns });
    expect(command('solve', path, ...options, '--algorithm', 'exact', '--json').json).toMatchObject({
      cost: optimum,
      provenOptimal: true,
    });
  });

  test('asks for a radius, and says where one is of no use', () => {
    expect(command('info', fieldPath('distances.csv'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Use --radius R'),
    });
    expect(command('info', 'test/fixtures/field/near-tie.dat', '--radius', 3)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('--radius has no effect'),
    });
  });
});

const summary = ({ instance, problem }) =>
  problem?.code ?? `${listsOf(instance).join(' ')} at ${instance.costs.join()}`;

test.each([
  [
    'kinds, and a radius of its own for one station',
    'name,kind,x,y,radius,cost\na,district,0,0\nb,District,3,4\nN,station,0,0,5,2\nS,station,3,4,,7',
    '0,1 1 at 2,7',
  ],
  [
    'a title, units, no names and other columns',
    'My towns\n\nPopulation;X (km);Y (km)\n500;0,5;0\n900;-1,5;0\n20;9;9',
    '0,1 0,1 2 at 1,1,1',
  ],
  ['blanks between the cells', 'id x y\n1 0 0\n2 0 2.5\n3 0 5', '0 1 2 at 1,1,1'],
  ['names and costs around distances', ',N,S\nCost,4,5\na,2,9\nb,inf,0.5', '0 1 at 4,5'],
  ['distances as pandas writes them', ',0,1,2\n0,0,7,2\n1,7,0,9\n2,2,9,0', '0,2 1 0,2 at 1,1,1'],
  ['distances as R writes them', '"N" "S"\n"a" 2 9\n"b" 7 1.5', '0 1 at 1,1'],
  ['names above distances only', 'N\tS\n2\t9\n7\t2\n2\t2', '0,2 1,2 at 1,1'],
  ['numbers for names, down the side', 'zone,N,S\n1,2,9\n7,9,2\n2,2,2', '0,2 1,2 at 1,1'],
  ['numbers for names, across the top', 'district,2,5\nA,2,9\nB,9,2', '0 1 at 1,1'],
  ['numbers for names, on both sides', 'km,101,205\n101,0,9\n205,9,0', '0 1 at 1,1'],
  ['headings of several words', 'name,x,y,Fixed cost (R$),radius_km\na,0,0,4,9\nb,5,0,6,1', '0,1 1 at 4,6'],
  ['a radius in metres', 'name,lat_deg,lon_deg,radius (m)\na,10,20,500\nb,10.1,20,12000', '0 0,1 at 1,1'],
  [
    'degrees with three decimals beside a decimal comma',
    'name;lat;lon;radius\na;-23.550;-46.633;2,5\nb;-23.560;-46.633;0,5',
    '0,1 1 at 1,1',
  ],
  ['a type that is no kind', 'name,lat,lon,type\na,5,5,city\nb,6,6,village', '0 1 at 1,1'],
  ['dashes from each place to itself', ',a,b,c\na,-,9,2\nb,9,-,9\nc,2,9,-', '0,2 1 0,2 at 1,1,1'],
  ['blanks from each place to itself', ',9,2\n9,,9\n2,9,', '0,2 1 0,2 at 1,1,1'],
  ['a station on each line', 'site,cost,a,b,c\nN,4,2,9,2\nS,5,8,2,7', '0,2 1 at 4,5'],
  ['a matrix whose columns are called x and y', ',x,y\nCost,3,4\na,1,0\nb,1,1', '0,1 1 at 3,4'],
])('at a radius of 2: %s', (_, text, expected) => {
  expect(summary(readText(text, undefined, 2))).toBe(expected);
});

test.each([
  ['name,x,y\na,5,7\nb,five,2', 'On line 3, “five” is not a usable coordinate'],
  ['name,x,y,cost\na,NaN,7,2\nb,2,2,2\nc,2,5,6', '“NaN” is not a usable coordinate'],
  ['name,x,y\na,5,7\nb,3', 'On line 3, a coordinate is missing'],
  ['name,x,y\na,5,7\nb,3,5,2,5', 'line 3 has 5'],
  ['name,x,y\na,5,7\na,3,2', 'On line 3, row “a” appears again'],
  ['name,x,y,radius\na,5,7,-1', 'On line 2, “-1” is not a usable radius'],
  ['name,x,y,kind\na,5,7,school', 'the kind “school” is not known'],
  ['name,x,y,kind\na,5,7,district', 'The table has no station'],
  ['name,lat,lon\na,-122.4,37.7', 'latitude and longitude “-122.4, 37.7” are not on Earth'],
  ['name,x,y,kind\na,5,7,district\nN,50,70,station', 'No station reaches district a'],
  ['0,5,6,3,3\n5,0,7,3,3\n6,7,0,3\n3,3,3,0,4\n3,3,3,4,0', 'line 3 has 4'],
  ['0,5,6\n5,0,-7\n6,7,0', 'On line 2, “-7” is not a usable distance'],
])('%j is refused with its cause', (text, message) => {
  expect(describeProblem(en, readText(text, undefined, 2).problem)).toContain(message);
});

test('the quick count of a reach is never too high, and seldom far too low', () => {
  check(
    fc.property(fc.integer({ min: 40, max: 300 }), fc.nat(), (size, seed) => {
      const { geography, columnRows } = generate({ kind: 'town', rows: 900, columns: 60, size, seed });
      expect([1, 0.6].map((share) => surelyReachesMore(geography, share * columnRows.length))).toEqual([
        false,
        true,
      ]);
    }),
    20,
  );
});

test('numbers that are passed over are named, also where a district is out of reach', () => {
  const ignored = [{ code: 'headingIgnored', line: 1, text: 'W, Z' }];
  expect(readText('district,W,X,Y,Z\nA,7,5,12,30\nB,2,9,4,8', undefined, 10).warnings).toEqual(ignored);
  expect(readText('kind,W,x,y,Z\ndistrict,7,5,12,30\nstation,2,9,4,8', undefined, 1).draft.warnings).toEqual(
    ignored,
  );
});

test('a line of totals is pointed out', () => {
  const { warnings } = readText('name,x,y\na,5,7\nb,3,2\nTotal,8,9', undefined, 2);
  expect(warnings).toEqual([{ code: 'mayBeSummary', line: 4, text: 'Total' }]);
});

test('the suggested radius gives a cover, and one past the limit on nonzeros is refused', () => {
  const text = readFileSync(fieldPath('places-br.csv'), 'utf8');
  expect(readText(text, undefined, readText(text).problem.suggested).ok).toBe(true);
  const crowd = Array.from({ length: 6000 }, (_, place) => `${place % 80},${Math.floor(place / 80)}`);
  expect(summary(readText(['x,y', ...crowd].join('\n'), undefined, 500))).toBe('radiusTooLarge');
});

test('a town saves as a points table that reads back the same', () => {
  const measure = fc
    .integer({ min: -89_000, max: 89_000 })
    .chain((own) => fc.constantFrom(own / 1000, own / 1e4, Math.round(own / 1000) + 0))
    .map((own) => own + 0);
  const names = fc.shuffledSubarray(['=1+1', 'São, "João"', '# 1 x', "'q", 'Cost', '07', 'a;b'], {
    minLength: 3,
    maxLength: 3,
  });
  const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
  check(
    fc.property(
      fc.constantFrom('plane', 'sphere'),
      three(fc.tuple(measure, measure)),
      three(fc.tuple(measure, measure, measure.map(Math.abs))),
      names,
      fc.nat(3),
      (kind, districts, stations, own, costDecimals) => {
        const instance = townFrom(kind, districts, stations, {
          rowLabels: { names: own },
          columnLabels: { names: own.toReversed() },
          costDecimals,
        });
        const outcome = readText(writeInstance(instance, 'points').text);
        expect(outcome.warnings ?? []).toEqual([]);
        expect(instanceKey((outcome.draft ?? outcome).instance)).toBe(instanceKey(instance));
      },
    ),
  );
});

test('a generated town has its size and a cover, and a seed keeps its town', () => {
  const sizes = fc.record({
    rows: fc.integer({ min: 1, max: 300 }),
    columns: fc.integer({ min: 1, max: 80 }),
    size: fc.integer({ min: 1, max: 12 }),
    seed: fc.nat(),
  });
  check(
    fc.property(sizes, (recipe) => {
      const town = generate({ ...recipe, kind: 'town' });
      expect([town.rowCount, town.columnCount, hasCover(town)]).toEqual([recipe.rows, recipe.columns, true]);
      expect(fingerprint(instanceOfPlan(planOf(town)))).toBe(fingerprint(town));
    }),
  );
  expect(instanceKey(generate({ kind: 'town', rows: 60, columns: 30, size: 5, seed: 1 }))).toBe(
    'ae7a69f06aab72ff-9cf9a161',
  );
});

test('the generator refuses sizes that it could not honour', () => {
  const faults = [
    ['random', 4, 9, 5],
    ['random', 100, 9, 5],
    ['town', 100, 9, 5],
    ['town', 1e6, 2e6, 900],
  ].map(([kind, rows, columns, size]) => faultIn({ kind, rows, columns, size }));
  expect(faults).toEqual(['sizeOverRows', 'tooFewColumns', undefined, 'tooLarge']);
});

test('the quick proof gives the optimum, or nothing', () => {
  const towns = fc.nat().map((seed) => generate({ kind: 'town', rows: 13, columns: 14, size: 3, seed }));
  check(
    fc.property(fc.oneof(smallInstances, towns), (instance) => {
      const { cover, cost } = quickOptimum(instance);
      expect([cost, checkCover(instance, cover)]).toMatchObject([
        bruteForceOptimum(instance),
        { feasible: true, cost },
      ]);
    }),
    300,
  );
  expect(
    quickOptimum(generate({ kind: 'random', rows: 50, columns: 300, size: 5, seed: 1 })),
  ).toBeUndefined();
});
