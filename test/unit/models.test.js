import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inFileUnits } from '../../src/core/cost';
import { fingerprint } from '../../src/core/fingerprint';
import { writeInstance } from '../../src/formats/write';
import { command } from '../support/command';
import { bruteForceOptimum, check, listsOf, smallInstances } from '../support/instances';
import { FIELD_2_MODELS } from '../support/field';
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
  ['a constant in a constraint', LP.replace('x1 + x2', 'x1 + x2 + 1'), /constraint “c1”/],
  ['a continuous variable', LP.replace(' x1 x2\n', ' x1\n'), /variable “x2” is not binary/],
  ['a fixed variable', LP.replace('Binary', 'Bounds\n x1 = 1\nGeneral'), /variable “x1” is not binary/],
  ['a negative cost', LP.replace('+ 4', '- 4'), /variable “x2” has a negative/],
  ['a cost given twice', LP.replace('4 x2', '4 x2 + 2x1'), /variable “x1” is in the objective twice/],
  ['a constant cost', LP.replace('4 x2', '4 x2 + 5'), /constant term/],
  ['a maximum', LP.replace('Minimize', 'Maximize'), /maximised/],
  ['LP cut short', LP.slice(0, -20), /cannot be read as a CPLEX LP/],
  ['a constant that cancels', LP.replace('x1 + x2 >= 1', 'x1 - 1 + x2 >= 0'), MEANT],
  ['a leading constant', LP.replace('x1 + x2', '-1 + x1 + x2'), /constraint “c1”/],
  ['a sum on the right', LP.replace('>= 1\n c2:', '>= 1 + 1\n'), /constraint “c1”/],
  ['a variable on the right', LP.replace('x1 + x2 >= 1', 'x1 >= 1 - x2'), MEANT],
  ['a product on the right', LP.replace('x1 + x2 >= 1', 'x1 >= 1 x2'), /constraint “c1”/],
  ['the sides swapped', LP.replace('x1 + x2 >= 1', '1 <= x1 + x2'), MEANT],
  ['a range', LP.replace('x1 + x2 >= 1', '1 <= x1 + x2 <= 1'), /constraint “c1”/],
  ['a term given twice', LP.replace('x1 + x2 >= 1', 'x1 + 2 x2 + x1 >= 2'), MEANT],
  ['terms that cancel', LP.replace('c2: x2', 'c2: x1 + x2 - x1'), MEANT],
  ['a missing right side', LP.replace(' >= 1\n c2:', '\n'), /line 5, “x2 >= 1”.*a comparison/],
  ['a missing sign', LP.replace('x1 + x2', 'x1 x2'), /line 4, “x2 >= 1”.*a \+ or a −/],
  ['a decimal comma', LP.replace('4 x2', '4,5 x2'), /line 2, “4,5 x2”.*a number/],
  ['semicolons', LP.replace('1\n c2', '1; c2').replace('1\nB', '1 ; the last\nB'), MEANT],
  ['LP on one line', LP.replace(/\n (?!obj)/g, ' ').replace('1\nB', '1 B'), MEANT],
  ['indented lower-case LP', LP.toLowerCase().replace(/^/gm, '\t'), MEANT],
  ['names like numbers', LP.replaceAll('x1', 'nancy').replaceAll('x2', 'Infantes'), MEANT],
  ['names like keywords', LP.replaceAll('x2', 'gen').replace('c1', 'end').replace('c2', 'bin'), MEANT],
  ['numbered constraints', LP.replace(/c(\d)/g, '$1'), MEANT],
  ['two indices and an accent', LP.replace(/x(\d)/g, 'é[$1][a,b]'), MEANT],
  ['an indicator', LP.replace('c2:', 'c2: x1 = 1 ->'), /constraint “c2”/],
  ['a quadratic cost', LP.replace('4 x2', '[ x1 * x2 ] / 2'), /quadratic/],
  ['a quadratic constraint', LP.replace('x1 + x2', 'x1 + [ x2 ^ 2 ]'), /constraint “c1”/],
  ['a second objective', LP.replace('Binary', 'Maximize\n x1\nBinary'), /declared twice/],
  ['plain bounds', LP.replace('Binary', 'Bounds\n 0 <= x1 <= 1\n x2 <= +inf\nBinary'), MEANT],
  ['a second bound', LP.replace('Binary', 'Bounds\n x2 <= 0\n x2 <= 1\nBinary'), /“x2”.*a bound/],
  ['a free variable', LP.replace('Binary', 'Bounds\n x2 free\nGeneral'), /“x2”.*a bound/],
  ['empty sections', LP.replace('End', 'Semi-continuous\nSOS\nEnd'), MEANT],
  ['a semi-continuous variable', LP.replace('End', 'Semis\n x2\nEnd'), /“x2” is semi-continuous/],
  ['an SOS', LP.replace('End', 'SOS\n s: S1:: x1:1 x2:2\nEnd'), /section “SOS”/],
  ['a constraint after the end', `${LP} c3: x1 >= 1`, /line 9.*after the end/],
  ['MPS', MPS, MEANT],
  ['indented lower-case MPS', MPS.toLowerCase().replace(/^/gm, '  '), MEANT],
  ['MPS without indents or vector names', MPS.replace(/^ (rhs )?| b(?= )/gm, ''), MEANT],
  ...['OBJSENSE MAXIMIZE', 'objsense\n  max', ' OBJSENSE\nMAXIMISE'].map((sense) => [
    sense,
    MPS.replace('ROWS', `${sense}\nROWS`),
    /maximised/,
  ]),
  ['a sense at the end', MPS.replace('ENDATA', 'OBJSENSE MAX\nENDATA'), /maximised/],
  ['an unknown sense', MPS.replace('ROWS', 'OBJSENSE BEST\nROWS'), /line 2, “BEST”.*MIN or MAX/],
  ['two rows of type N', MPS.replace(' G c1', ' N other\n G c1'), /^3:1 4:12 takenAsObjective$/],
  ['OBJNAME', MPS.replace('ROWS', 'OBJNAME cost\nROWS\n N other'), MEANT],
  ['a wrong OBJNAME', MPS.replace('ROWS', 'OBJNAME c1\nROWS'), /line 2, “c1”.*OBJNAME/],
  ['a row declared twice', MPS.replace(' G c2', ' G c2\n L c2'), /line 6, row “c2” appears again/],
  ['a second cost', MPS.replace('x2 c2 1', 'x2 c2 1 cost 1'), /“x2” is in the objective twice/],
  ['a second coefficient', MPS.replace('x2 c2 1', 'x2 c2 1 c2 -1'), /constraint “c2”/],
  ['a column in two parts', MPS.replace(' c1 1\n x2', '\n x2').replace('RHS', ' x1 c1 1\nRHS'), MEANT],
  ['three pairs on a line', MPS.replace('1\n x2 c2', '1 c2'), MEANT],
  ['a second right side', MPS.replace('BOUNDS', ' rhs c2 2\nBOUNDS'), /“c2” has two different/],
  ['a constant cost in MPS', MPS.replace('BOUNDS', ' rhs cost -5\nBOUNDS'), /constant term/],
  ['RANGES', MPS.replace('BOUNDS', 'RANGES\n range c1 0\nBOUNDS'), /constraint “c1”/],
  ...['FX b x2 0', 'UP b x2 0', 'LO b x2 1', 'UP x2 -1', 'MI b x2', 'FR x2'].map((bound) => [
    `a later ${bound}`,
    MPS.replace('ENDATA', ` ${bound}\nENDATA`),
    /“x2”.*a bound/,
  ]),
  ['a bound without its value', MPS.replace('ENDATA', ' UP b x2\nENDATA'), /line 15/],
  ['SC', MPS.replace('ENDATA', ' SC b x2 1\nENDATA'), /“x2” is semi-continuous/],
  ['an SOS in MPS', MPS.replace('ENDATA', 'SOS\n S1 SOS s 1\n x1 1\nENDATA'), /section “SOS”/],
  ['QUADOBJ', MPS.replace('ENDATA', 'QUADOBJ\n x1 x2 1\nENDATA'), /quadratic/],
  ['a section after ENDATA', `${MPS}QMATRIX\n x1 x2 1\nENDATA`, /line 16.*after the end/],
  [
    'fixed MPS with spaces in names',
    [
      'ROWS\n N  cost\n G  row 1\nCOLUMNS',
      '    site 1    cost                 3   row 1                1',
      'RHS\n              row 1                1\nBOUNDS\n BV b         site 1\nENDATA',
    ].join('\n'),
    /^3:1$/,
  ],
  ['MPS with old Mac line ends', MPS.replaceAll('\n', '\r'), MEANT],
  ['MPS that PuLP marks as a maximum', `*SENSE:Maximize\n${MPS}`, /maximised/],
  ['MPS with a decimal comma', MPS.replace('cost 4', 'cost 4,5'), /line 8, “4,5”/],
  ['MPS with a row that is not declared', MPS.replace('x2 c2', 'x2 c9'), /line 9, “c9”/],
  ['MPS without a right-hand side', MPS.replace(' c2 1\nB', '\nB'), /constraint “c2”/],
  ['MPS cut short', MPS.slice(0, -20), /cannot be read as an MPS/],
])('%s', async (_, text, expected) => expect(told(await outcomeOf(text))).toMatch(expected));

test.each(FIELD_2_MODELS)('$name gives what it means, or says why not', async (model) => {
  const { path, rows, columns, optimum, refused, mentions } = model;
  const { status, json, stderr } = command('info', path, '--json');
  expect(status).toBe(refused ? 2 : 0);
  if (refused) {
    for (const word of mentions) expect(stderr.replace(path, '')).toContain(word);
    return;
  }
  expect([json, stderr]).toMatchObject([{ rows, columns }, '']);
  expect(bruteForceOptimum((await outcomeOf(readFileSync(path))).instance)).toBe(optimum);
});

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
