import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { fingerprint } from '../../src/core/fingerprint';
import { writeInstance } from '../../src/formats/write';
import { check, listsOf, smallInstances } from '../support/instances';
import { labelsOf, readWhole, told } from '../support/reading';
import { asMps } from '../support/spellings';

const LP = 'Minimize\n obj: 3 x1 + 4 x2\nSubject To\n c1: x1 + x2 >= 1\n c2: x2 >= 1\nBinary\n x1 x2\nEnd\n';
const MPS =
  'NAME sc\nROWS\n N cost\n G c1\n G c2\nCOLUMNS\n x1 cost 3 c1 1\n x2 cost 4 c1 1\n x2 c2 1\nRHS\n rhs c1 1 c2 1\nBOUNDS\n BV b x1\n BV b x2\nENDATA\n';
const MEANT = /^3:1 4:12$/;

const outcomeOf = async (text) => (await readWhole(text))[0].outcome;

test.each([
  ['LP', LP, MEANT],
  ['LP with square brackets', LP.replace(/x(\d)/g, 'x[$1]'), MEANT],
  ['LP from Windows, with =>', `\ufeff${LP.replaceAll('\n', '\r\n').replace('>=', '=>')}`, MEANT],
  ['LP turned round', LP.replace('x1 + x2 >= 1', '- x1 - x2 <= -1'), MEANT],
  ['LP with whole numbers', LP.replace('Binary', 'General'), MEANT],
  [
    'LP with a constant of 1',
    LP.replace('Binary', 'c_e_ONE_VAR_CONSTANT: \nONE_VAR_CONSTANT = 1.0\nBinary'),
    MEANT,
  ],
  ['an equation', LP.replace('x2 >= 1\nB', 'x2 = 1\nB'), /constraint “c2”/],
  ['a double cover', LP.replace('>= 1', '>= 2'), /constraint “c1”/],
  ['a difference', LP.replace('x1 + x2', 'x1 - x2'), /constraint “c1”/],
  ['a constant in a constraint', LP.replace('x1 + x2', 'x1 + x2 + 1'), /constraint “\+ 1 >= 1”/],
  ['a continuous variable', LP.replace(' x1 x2\n', ' x1\n'), /variable “x2” is not binary/],
  ['a fixed variable', LP.replace('Binary', 'Bounds\n x1 = 1\nGeneral'), /variable “x1” is not binary/],
  ['a negative cost', LP.replace('+ 4', '- 4'), /variable “x2” has a negative/],
  ['a cost given twice', LP.replace('4 x2', '4 x2 + 2x1'), /variable “x1” is in the objective twice/],
  ['a constant cost', LP.replace('4 x2', '4 x2 + 5'), /constant term/],
  ['a maximum', LP.replace('Minimize', 'Maximize'), /maximised/],
  ['LP cut short', LP.slice(0, -20), /cannot be read as a CPLEX LP/],
  ['MPS', MPS, MEANT],
  ['MPS with old Mac line ends', MPS.replaceAll('\n', '\r'), MEANT],
  ['MPS that PuLP marks as a maximum', `*SENSE:Maximize\n${MPS}`, /maximised/],
  ['MPS with a decimal comma', MPS.replace('cost 4', 'cost 4,5'), /line 8, “4,5”/],
  ['MPS with a row that is not declared', MPS.replace('x2 c2', 'x2 c9'), /line 9, “c9”/],
  ['MPS without a right-hand side', MPS.replace(' c2 1\nB', '\nB'), /constraint “c2”/],
  ['MPS cut short', MPS.slice(0, -20), /cannot be read as an MPS/],
])('%s', async (_, text, expected) => expect(told(await outcomeOf(text))).toMatch(expected));

test('MPS reads back as the same instance, and so does the LP export, under the same numbers', async () => {
  await check(
    fc.asyncProperty(smallInstances, async (instance) => {
      const outcome = await outcomeOf(writeInstance(instance, 'lp').text);
      const sets = listsOf(instance).map((rows) => rows.map((row) => row + 1));
      const costs = Array.from(instance.costs, (cost) => inFileUnits(instance, cost));
      expect(told(await outcomeOf(asMps({ m: instance.rowCount, sets, costs })))).toBe(told(outcome));
      expect(outcome).toMatchObject({ format: 'lp', warnings: [] });
      expect([fingerprint(outcome.instance), labelsOf(outcome.instance)]).toEqual([
        fingerprint(instance),
        labelsOf(instance),
      ]);
    }),
    25,
  );
});
