import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { fingerprint } from '../../src/core/fingerprint';
import { indices } from '../../src/core/numbers';
import { readText } from '../../src/formats/detect';
import { check, listsOf, smallInstances } from '../support/instances';
import { labelsOf, read, readWhole, told, zip } from '../support/reading';

const BODY = 'a,1,0,0\nb,1,1,0\nc,0,1,1\nd,0,0,1';
const UNIT = '1:12 1:23 1:34';
const COSTED = '3:12 4:23 5:34';
const indexed = (lines) => lines.replace(/^/gm, (_, at) => `${lines.slice(0, at).split('\n').length - 1},`);

test.each([
  ['an index and a name', `,name,A,B,C\n${indexed(`${BODY}\nCost,3,4,5`)}`, COSTED],
  ['an index saved twice', ',Unnamed: 0,A,B,C\n0,0,1,0,0\n1,1,1,1,0\n2,2,0,1,1\n3,3,0,0,1', UNIT],
  ['costs first and no names', 'cost,a,b,c,d\n3,1,1,0,0\n4,0,1,1,0\n5,0,0,1,1', `${COSTED} transposed`],
  ['costs in other words', `,A,B,C\nTotal cost,3,4,5\n${BODY}`, `${COSTED} takenAsCosts`],
  ['costs of 1 in another language', `,A,B,C\nCosto,1,1,1\n${BODY}`, `${UNIT} takenAsCosts`],
  ['a row that only sounds like costs', ',A,B\nValor,1,0\nb,0,1', '1:1 1:2'],
  ['a right-hand side', ',A,B,RHS\na,1,0,1\nb,0,1,1', '1:1 1:2 1:12 mayBeSummary'],
  ['a quote that is never closed', `,A,B,C\n${BODY.replace('b', '"b')}`, UNIT],
  ['two stray quotes that pair up', `,A,B,C\n${BODY.replace('a', '"a').replace('c', 'c"')}`, UNIT],
  ['quotes within names', `,A,B,C\n${BODY.replace('a', '"Old" a').replace('c', '"New" c')}`, UNIT],
  ['names that wrap', `,"A\nleft",B,C\n${BODY.replace('a', '"a,\nnorth"')}`, UNIT],
  ['stray quotes in the last cell', 'x,y,cost,name\n0,0,3,"a\n3,4,4,b"\n9,9,5,c', '3:12 4:12 5:3'],
  ['thousands among semicolons', 'name;x;y;cost\na;0;0;1.200\nb;9;9;2.500', '1.2:1 2.5:2 markAssumed'],
  ['a line of averages', 'name,x,y\na,0,0\nb,20,20\nAverage,10,10', '1:1 1:2 1:3 mayBeSummary'],
  ['distances saved by pandas', '0,1,2\n0,5,9\n5,0,4\n9,4,0', '1:12 1:123 1:23 takenAsNames'],
  ['distances under numbers from 1', '1,2,3\n0,5,9\n5,0,4\n9,4,0', '1:12 1:123 1:23 takenAsNames'],
  ['a role for each place', 'name,x,y,role\na,0,0,district\nb,3,4,district\nc,0,1,station', '1:12'],
  ['a set on each line', 'Set,a,b,c\nS1,1,1,0\nS2,0,1,1', '1:12 1:23 listsAreColumns'],
  ['distances along a line', '0,1,2\n1,0,1\n2,1,0', '1:123 1:123 1:123'],
  ['distances with costs in other words', ',A,B\nFixed cost,3,4\na,2,9\nb,9,3', '3:1 4:2 takenAsCosts'],
])('a table with %s', (_, text, expected) => expect(told(read(text, 5))).toBe(expected));

describe('places are told from distances', () => {
  const NUMBERS = '10,20\n30,45\n12,80\n41,22';
  const NAMED = 'a,10,20\nb,30,45\nc,12,80\nd,41,22';
  const understood = (text) => {
    const { format, warnings } = read(text, 50);
    return [format, ...warnings.map(({ code }) => code)].join(' ');
  };

  test.each([
    'pos_x,pos_y',
    'POINT_X,POINT_Y',
    'X position (m),Y position (m)',
    'xcor,ycor',
    'x_meters,y_meters',
    'UTM Easting,UTM Northing',
    'Coordenada X,Coordenada Y',
    'Latitud,Longitud',
    'lat1,lon1',
  ])('under %s', (headings) => expect(understood(`name,${headings}\n${NAMED}`)).toBe('points'));

  test('the usual headings come before the rarer', () =>
    expect(told(read('name,pos_x,pos_y,x,y\na,5,5,0,0\nb,5,5,9,9', 5))).toBe('1:1 1:2 headingIgnored'));

  test.each([
    ['no header', NUMBERS],
    ['names and no header', NAMED],
    ['ids and no header', indexed(NUMBERS)],
    ['ids, blanks and no header', indexed(NUMBERS).replaceAll(',', ' ')],
    ['populations and no header', NAMED.replace(/$/gm, ',900')],
    ['degrees and no header', NAMED.replaceAll(',', ',-').replace(/$/gm, ',5')],
  ])('with %s, the user is asked', (_, text) => {
    for (const radius of [undefined, 50])
      expect(read(text, radius)).toMatchObject({
        problem: { code: 'unheadedPlaces' },
        alternatives: ['distances'],
      });
  });

  test('distances to two stations need no header once the user has chosen', () =>
    expect(told(readText(NUMBERS, 'distances', 40))).toBe('1:123 1:14'));

  test.each([
    ['headings that may be axes', `name,x1,x2\n${NAMED}`, 'distances mayBePoints'],
    ['other headings that end in x and y', `name,city_x,city_y\n${NAMED}`, 'distances mayBePoints'],
    [
      'both coordinates in a cell',
      `name,coords\n${NAMED.replace(/\d+,\d+/g, '"$&"')}`,
      'distances mayBePoints',
    ],
    ['stations that end in X and Y', `name,Site X,Site Y\n${NAMED}`, 'distances'],
    ['stations X and Y and their costs', `,X,Y\nCost,3,4\n${NAMED}`, 'distances'],
    ['three stations and no header', NUMBERS.replace(/$/gm, ',7'), 'distances mayBePoints'],
  ])('with %s', (_, text, expected) => expect(understood(text)).toBe(expected));
});

test('wherever quotes stray into a table, no line is lost', () => {
  const tables = [
    `,A,B,C\nCost,3,4,5\n${BODY}`,
    'name,x,y,cost\na,0,0,3\nb,3,4,4\nc,9,9,5\nd,20,9,6',
    ',A,B\na,2,9\nb,9,3\nc,4,4',
  ];
  check(
    fc.property(
      fc.constantFrom(...tables),
      fc.constantFrom(',', ';', '\t'),
      fc.array(fc.nat(60), { minLength: 1, maxLength: 3 }),
      (table, delimiter, places) => {
        const sound = table.replaceAll(',', delimiter);
        const outcome = read(
          places.reduce((text, at) => `${text.slice(0, at)}"${text.slice(at)}`, sound),
          5,
        );
        fc.pre(outcome.ok && outcome.warnings.length === 0);
        expect(told(outcome)).toBe(told(read(sound, 5)));
      },
    ),
    600,
  );
});

describe('workbooks', () => {
  const saved = (name) => readFileSync(new URL(`../fixtures/workbooks/${name}`, import.meta.url));
  const sheetsOf = async (bytes) =>
    (await readWhole(bytes)).map(({ name, outcome }) => [name, told(outcome)]);

  function workbook(cells, { bookType = 'xlsx', ...more } = {}) {
    const book = utils.book_new();
    utils.book_append_sheet(book, Object.assign(utils.aoa_to_sheet(cells), more));
    return new Uint8Array(write(book, { type: 'array', bookType }));
  }

  // LibreOffice saved these: a title, a margin, formulas, money shown without cents, TRUE and x, and an empty sheet.
  test.each(['saved.xlsx', 'saved.xls', 'saved.ods'])('%s gives each sheet by its values', async (name) => {
    const sheets = await sheetsOf(saved(name));
    expect(sheets.slice(0, 2)).toEqual([
      ['Matrix', '1250.5:12 0.3:23 1.125:34'],
      ['Places', '1.125:12 2.375:12 3.625:3'],
    ]);
    // The library does not tell which sheets of an OpenDocument file are hidden.
    expect(sheets).toHaveLength(name.endsWith('ods') ? 3 : 2);
    expect(labelsOf((await readWhole(saved(name)))[0].outcome.instance)[1]).toEqual(['São João', 'B', 'C']);
  });

  function moved(bytes, from, to) {
    const parts = unzipSync(bytes);
    const sheet = 'xl/worksheets/sheet1.xml';
    return zip({ ...parts, [sheet]: strFromU8(parts[sheet]).replaceAll(`${from}"`, `${to}"`) });
  }

  const matrix = () => [
    [null, 'A', 'B'],
    ['Cost', 3, 4],
    ['a', 1, 0],
    ['b', 0, 1],
  ];

  test.each([
    ['a cost that was turned into a date', saved('date.xlsx'), /line 2, the cost “2024-05-03”/],
    ['an error', workbook(matrix(), { B3: { t: 'e', v: 7 } }), /line 3.*“#DIV\/0!”/],
    [
      'a formula that was never worked out',
      workbook(matrix(), { B2: { t: 'n', f: '1+2' } }),
      /line 2.*“=1\+2”/,
    ],
    [
      'a mark in merged cells',
      workbook(
        [
          [null, 'A', 'B'],
          ['a', 'x'],
          ['b', null, 'x'],
        ],
        { '!merges': [utils.decode_range('B2:C2')] },
      ),
      /^1:1 1:12$/,
    ],
    ['only notes', workbook([['Due: Friday'], ['Pages: 3, at most']]), /^No known layout/],
    ['nothing', workbook([]), /empty/],
    ['a cell far from the others', moved(workbook(matrix()), 'C4', 'XFD1048576'), /limit/],
    ['no sheet behind its name', zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' }), /workbook.*CSV/],
    [
      'more than the library can hold',
      zip({ 'xl/workbook.xml': new Uint8Array(50_000_001) }),
      /limit of 50 MB/,
    ],
    ['its end cut off', saved('saved.xlsx').subarray(0, 5000), /damaged/],
  ])('one with %s', async (_, bytes, expected) => expect((await sheetsOf(bytes))[0][1]).toMatch(expected));

  test('an old one whose sectors or entries lead in a circle is refused', async () => {
    const at = (bytes, field) => 512 * (bytes.readInt32LE(field) + 1);
    for (const damage of [
      (bytes) => bytes.writeInt32LE(bytes.readInt32LE(48), at(bytes, 76) + 4 * bytes.readInt32LE(48)),
      (bytes) => bytes.writeInt32LE(1, at(bytes, 48) + 128 + 68),
    ]) {
      const bytes = saved('saved.xls');
      damage(bytes);
      expect(told(read(bytes))).toMatch(/workbook.*damaged/);
    }
  });

  test('a matrix reads back', async () => {
    await check(
      fc.asyncProperty(
        smallInstances,
        fc.constantFrom('xlsx', 'biff8', 'ods'),
        async (instance, bookType) => {
          const lists = listsOf(instance);
          const cells = [
            [null, ...lists.map((_, column) => `S${column}`)],
            ['Cost', ...Array.from(instance.costs, (cost) => inFileUnits(instance, cost))],
            ...indices(instance.rowCount).map((row) => [
              `R${row}`,
              ...lists.map((rows) => Number(rows.includes(row))),
            ]),
          ];
          const [{ outcome }] = await readWhole(workbook(cells, { bookType }));
          expect([outcome.warnings, fingerprint(outcome.instance)]).toEqual([[], fingerprint(instance)]);
        },
      ),
      60,
    );
  });
});
