import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { fingerprint } from '../../src/core/fingerprint';
import { instanceFromLists } from '../../src/core/instance';
import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';
import { readText } from '../../src/formats/detect';
import { FORMAT_IDS } from '../../src/formats/problems';
import { command, scratchFolder } from '../support/command';
import { FIELD, FIELD_2_TEXTS, FIELD_ANSWERS, fieldPath } from '../support/field';
import { bruteForceOptimum, check } from '../support/instances';
import { read, readWhole, summary, told } from '../support/reading';
import { COSTED_SPELLINGS, describeLists, UNIT_SPELLINGS } from '../support/spellings';

const folder = scratchFolder();
afterAll(folder.remove);

// near-tie.dat has too many rows to search through, and has tests of its own.
test.each([...FIELD, ...FIELD_2_TEXTS].filter(({ rows = 0 }) => rows < 20))(
  'the command line gives what $name means, or says why not',
  async ({ path, rows, columns, optimum, options = [], asks, refused, mentions, mayRefuse }) => {
    if (asks)
      expect(command('info', path).stderr).toContain(
        `--format ${asks} gives ${rows} rows × ${columns} columns`,
      );
    const { status, json, stderr } = command(
      'info',
      path,
      '--json',
      ...options,
      ...(asks ? ['--format', asks] : []),
    );
    if (refused || (mayRefuse && status !== 0)) {
      expect(status).toBe(2);
      for (const word of mentions ?? mayRefuse)
        expect(stderr.replace(path, '').toLowerCase()).toContain(word);
      return;
    }
    expect(json).toMatchObject({ rows, columns });
    const [{ outcome }] = await readWhole(readFileSync(path), {
      format: asks,
      radius: options[1] && Number(options[1]),
    });
    expect(inFileUnits(outcome.instance, bruteForceOptimum(outcome.instance))).toBe(optimum);
  },
);

test('check reads an answer from a file, says how, and compares its cost', () => {
  const instance = fieldPath(FIELD_ANSWERS.file);
  const solution = folder.write('answer.txt', Buffer.from('\ufeff3\r\n4 5 6\r\ncusto: 18,5\r\n', 'utf16le'));
  const { status, json, stderr } = command('check', instance, '--solution', solution, '--json');
  expect(status).toBe(0);
  expect(json).toMatchObject({
    feasible: true,
    cost: 19,
    columns: [4, 5, 6],
    printedCost: 18.5,
    costMatches: false,
  });
  expect(stderr).toMatch(
    /“3” was read as how many[^]*“18,5” was read as the cost, but these columns cost 19/,
  );
  expect(command('check', instance, '--columns', command('solve', instance).stdout).stdout).toMatch(
    /Printed cost +19 \(right\)/,
  );
  for (const [words, cause] of [
    [['--columns', '0 0 1 1 1'], 'there are 5 of them'],
    [['--solution', folder.write('empty.txt', '\n')], 'holds no answer'],
    [['--solution', solution, '--columns', '4'], 'either'],
  ])
    expect(command('check', instance, ...words)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
});

/** Sorted lists, of a size at which a layout no longer fits by chance. Never square, where two always do. */
const drawn = fc.nat().map((seed) => {
  const random = new RandomStream(seed, 0);
  const m = random.between(12, 30);
  const n = m + (random.below(2) ? random.between(1, 20) : -random.between(1, 4));
  const sets = indices(n).map((column) =>
    indices(m).flatMap((row) => (row % n === column % m || random.below(3) === 0 ? row + 1 : [])),
  );
  return describeLists({ m, sets, costs: sets.map(() => random.between(1, 40)) });
});

test.each(Object.entries({ ...UNIT_SPELLINGS, ...COSTED_SPELLINGS }))(
  '%s reads back unasked',
  (name, spell) => {
    check(
      fc.property(drawn, (lists) => {
        const costs = lists.costs.map((cost) => (name in UNIT_SPELLINGS ? 1 : cost));
        const meant = instanceFromLists(
          lists.m,
          lists.sets.map((set) => set.map((row) => row - 1)),
          costs,
        );
        const outcome = read(spell(lists));
        expect(outcome.ok ? fingerprint(outcome.instance) : told(outcome)).toBe(fingerprint(meant));
      }),
      25,
    );
  },
);

describe('layouts that are each other’s transpose', () => {
  test.each([
    ['4 3\n1 2\n2 3 4\n1 4', 'lines', 'hitting', '1:12 1:234 1:14', '1:13 1:12 1:2 1:23'],
    ['3 3\n2 1 2\n1 3\n2 1 3', 'counted', 'orlib', '1:12 1:3 1:13', '1:13 1:1 1:23'],
  ])(
    '%j is taken the usual way, which is said, and the other is offered',
    (text, usual, other, own, turned) => {
      const outcome = read(text);
      expect([outcome.format, told(outcome)]).toEqual([usual, `${own} listsAreColumns`]);
      expect(outcome.alternatives).toContain(other);
      expect(summary(readText(text, other).instance)).toBe(turned);
    },
  );

  const FANO = ['1 2 4', '2 3 5', '3 4 6', '4 5 7', '1 5 6', '2 6 7', '1 3 7'];

  test('triples are asked about, unless each pair occurs exactly once', () => {
    expect(read(['7 7', ...FANO].join('\n'))).toMatchObject({ ok: true, format: 'hitting', warnings: [] });
    const { problem, previews } = read(['7 7', ...FANO.with(0, '1 2 3')].join('\n'));
    expect(problem).toEqual({ code: 'ambiguous', formats: ['lines', 'hitting'] });
    expect(previews.map(({ lines }) => lines[0].rows.join())).toEqual(['1,2,3', '1,5,7']);
  });
});

test.each([
  ['p ds 4 3\n1 2\n2 3\n3 3', /^1:12 1:123 1:23 1:4$/],
  ['p ds 3 2\n1 2', /declares 2 edges.*after 1 edges/],
  ['p ds 3 1\n1 4', /line 2.*no row “4”/],
  ['p ds 3 1\n1', /line 2.*vertex/],
  ['p ds 1000001 0', /limit of 1,000,000 rows/],
  ['p hs 2000001 1\n1', /limit of 2,000,000 columns/],
  ['p hs 3 2\n1 2', /declares 2 rows.*after 1 rows/],
  ['1000001 1\n2 1 2', /limit of 1,000,000 rows/],
  ['U = set(range(99999999999))\nS = [{1}]', /limit of 1,000,000 rows/],
  ['5 4\n2 1 2\n3 1 3 4\n3 2 5\n1 3', /^No known layout.*“Counted lists”.*line 4, the count is 3 but 2/],
  ['1 10 20\n2 15 30\n3 40 45\n4 12 50', /^The table has no headings/],
  ['row,col\n1,2\n1,3\n2,3\n2,4\n3,4\n3,5', /^1:1 1:12 1:23 1:3$/],
  ['S = [{1, 2}, {3}]\nextra = [5, 6]\nimport os', /^1:12 1:3 passedOver$/],
  ['LINHAS 3\nCOLUNAS 2\n1, 4,2, 1, 3\n2, 5, 2', /^4.2:13 5:2 commaInCost$/],
  ['S = [set([1.0, 2.0]), set([2, 3])]', /^1:12 1:23$/],
  ['sets = [{1,2},{2,3}]\nset_costs = [5,10]', /^5:12 10:23$/],
  ['{"sets":[[1,2],[2,3]],"optimal":[7,8]}', /^1:12 1:23 passedOver$/],
  ['{"instance":{"sets":[[1,2],[2,3]],"costs":[5,10]}}', /^5:12 10:23$/],
  ['{"sets":[{"preco":5,"itens":[1,2]},{"preco":10,"itens":[2,3]}]}', /^5:12 10:23$/],
  ['{"element_to_sets":[[0],[0,1],[1]]}', /^1:12 1:23 listsAreRows$/],
  ['{"num_elements":4,"sets":[[1,2],[2,3]]}', /No column covers row 4/],
  ['sets = [{1,2},{2,3}]\nX = {1,2,3}', /^1:12 1:23$/],
  ['X = {1,2,3}\nF = {S1, S2}\nS1 = {1,2}\nS2 = {2,3}', /^1:12 1:23$/],
  ['U={1,2,3}\nS1={1,2}\nS2={2,3}\ncost1=5\ncost2=10', /^5:12 10:23$/],
  ['sets: list[set[int]] = [{1,2},{2,3}]\ncosts = [5] * 2', /^5:12 5:23$/],
  ['A = np.array([[1,1,0],[0,1,0],[0,1,1]])\nA = A.T', /passedOver$/],
  ['sets = [[1,1,0],[0,1,1]]', /^1:1 1:12 1:2 listsAreRows$/],
  ['Set 1: 1, 2 cost 5\nSet 2: 2, 3 (cost: 10)\nSet 3: ∅, cost=1', /^5:12 10:23 1:$/],
  ['S1 = {1,2} (5)\nS2 = {2,3} (10)', /^5:12 10:23$/],
  ['S1: 1, 2; 5\nS2: 2, 3; 10', /line 1, “; 5” is not understood/],
  ['5 4\n10 225 4\n13 206 2\n8 204 0 4\n16 207 1 3\n0 1 2 3', /^No known layout/],
  ['3,36 2\n3.5 4\n1 1\n1 2', /^No known layout fits this file. Write/],
  ['North 3: a, b\nSouth 2: b, c', /^1:12 1:23 mayBeCost$/],
  ['Set 1: a, b\nSet 2: b, c', /^1:12 1:23$/],
])('%j gives %s', (text, expected) => expect(told(read(text))).toMatch(expected));

test('each example in the manual reads as what the manual says', async () => {
  const manual = readFileSync('docs/file-formats.md', 'utf8').split('## Places')[0];
  const examples = [...manual.matchAll(/```\n([^`]*)```/g)].flatMap(([, block]) => {
    const [heading, ...lines] = block.trimEnd().split('\n');
    const starts = [...heading.matchAll(/(?<=^|  )[a-z-]+/g)].filter(([word]) => FORMAT_IDS.includes(word));
    return starts.map(({ 0: format, index }, at) => ({
      format,
      text: lines
        .map((line) => line.slice(index, starts[at + 1]?.index).trimEnd())
        .join('\n')
        .trimEnd(),
    }));
  });
  expect(examples).toHaveLength(20);
  for (const { format, text } of examples) {
    const [{ outcome }] = await readWhole(text, { format });
    expect(told(outcome), text).toMatch(/^(2.5:12 4:3|1:12 1:3)/);
  }
});
