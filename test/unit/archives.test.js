import { readFileSync } from 'node:fs';
import { gzipSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { readFile } from '../../src/formats/files';
import { fieldPath } from '../support/field';
import { read, readWhole, summary, told, zip } from '../support/reading';

const COURSE = 'LINHAS 3\nCOLUNAS 2\nDADOS\n1 2.5 1 2\n2 4 3\n';
const USUAL = '2.5:12 4:3';

test('a zip gives each of its files, good or bad, and none of its clutter', () => {
  const packed = zip({
    'week/a.dat': COURSE,
    'week/b.gz': gzipSync(strToU8('{1}')),
    'notes.txt': 'hello',
    'README.txt': 'Author: x',
    '__MACOSX/._a.dat': 'x',
    '.DS_Store': 'x',
  });
  expect(readFile('all.zip', packed).map(({ name, outcome }) => [name, outcome.ok])).toEqual([
    ['a.dat', true],
    ['b.gz', true],
    ['notes.txt', false],
  ]);
});

test('one that unpacks past the limit is refused, whatever size it claims', () => {
  const member = gzipSync(new Uint8Array(10_000_000).fill(32));
  const joined = Buffer.concat([...Array(21).fill(member), gzipSync(strToU8(COURSE))]);
  for (const packed of [joined, zip({ 'a.gz': joined })])
    expect(read(packed).problem).toMatchObject({ code: 'pastLimit', what: 'bytes' });
  expect(summary(read(Buffer.concat([member, member, gzipSync(strToU8(COURSE))])).instance)).toBe(USUAL);
});

const namesIn = (packed) => readFile('all.zip', packed).map(({ name, outcome }) => outcome.ok && name);

test('a folder called Index does not make a zip a workbook', () => {
  expect(namesIn(zip({ 'Index/a.dat': COURSE, 'b.dat': COURSE }))).toEqual(['a.dat', 'b.dat']);
});

test('a name in the code page of DOS keeps its accents', () => {
  const packed = Buffer.from(zip({ 'inst_ncia_S_o.dat': COURSE })).toString('latin1');
  const renamed = packed.replaceAll('inst_ncia_S_o', 'inst\x83ncia_S\xc6o');
  expect(namesIn(Buffer.from(renamed, 'latin1'))).toEqual(['instância_São.dat']);
});

test('models and workbooks are read from within a zip', async () => {
  const names = ['model.lp', 'model.mps', 'sheet.xlsx', 'zip64.zip'];
  const packed = zip(Object.fromEntries(names.map((name) => [name, readFileSync(fieldPath(name))])));
  expect((await readWhole(packed)).map(({ outcome }) => outcome.ok && outcome.format)).toEqual([
    'lp',
    'mps',
    'matrix',
    'course',
  ]);
});

const members = () =>
  [COURSE.slice(0, 20), '', COURSE.slice(20)].map((part) => gzipSync(strToU8(part), { level: 0 }));

test.each([0, 1, 3, 4, 9, 512, 40_000])('gzip members are joined, with %i zeros after them', (zeros) => {
  expect(told(read(Buffer.concat([...members(), new Uint8Array(zeros)])))).toBe(USUAL);
});

test.each([0, 1, 2])('a wrong checksum in gzip member %i is found', (member) => {
  const parts = members();
  parts[member][parts[member].length - 8] ^= 1;
  expect(told(read(Buffer.concat(parts)))).toMatch(/damaged/);
});
