import { strToU8, zipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { CASES } from '../support/cases';
import { command, scratchFolder } from '../support/command';
import { bruteForceOptimum, loadInstance } from '../support/instances';

const folder = scratchFolder();
afterAll(folder.remove);

test.each(CASES.filter(({ refused }) => !refused))(
  'the command line loads $name',
  ({ path, rows, columns, optimum, warns = false }) => {
    const { json, stderr } = command('info', path, '--json');
    expect(json).toMatchObject({ rows, columns });
    expect(stderr.includes('warning')).toBe(warns);
    const instance = loadInstance(path);
    expect(inFileUnits(instance, bruteForceOptimum(instance))).toBe(optimum);
  },
);

test.each(CASES.filter(({ refused }) => refused))('the command line refuses $name', ({ path, mentions }) => {
  const { status, stderr } = command('info', path);
  expect(status).toBe(2);
  for (const word of mentions) expect(stderr.replace(path, '')).toContain(word);
});

test('--format settles an ambiguous file, and --entry chooses from a zip', () => {
  const ambiguous = folder.write('either.txt', '3 2\n2.5 2 0 1\n4 1 2');
  expect(command('solve', ambiguous)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--format rail or --format mooc'),
  });
  expect(command('solve', ambiguous, '--format', 'mooc', '--json').json).toMatchObject({
    cost: 2.5,
    columns: [0],
  });
  const packed = folder.write(
    'two.zip',
    zipSync({ a: strToU8('{1}'), b: strToU8('North (2): a\nSouth (3): b') }),
  );
  expect(command('solve', packed)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds a, b'),
  });
  expect(command('solve', packed, '--entry', 'b', '--json').json).toMatchObject({
    cost: 5,
    columns: ['North', 'South'],
  });
});
