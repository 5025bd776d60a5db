import { expect, test } from 'vitest';
import { COURSE_PROTOCOL } from '../../src/experiment/plan';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { filesOf } from '../../src/report/files';
import { arm, reportOf } from '../support/report';

const namesOf = (arms, text) => reportOf({ arms }, { text }).armNames;
const coverage = (ties) => arm({ algorithm: 'construct', function: 'coverage', ties });

test.each([
  [en, 'ties'],
  [ptBR, 'desempate'],
])('where tie rules differ, each is named: %#', (text, word) => {
  const { ranked, index } = text.settings.names.ties;
  for (const make of [coverage, (ties) => arm({ ties })])
    expect(namesOf(['ranked', 'index'].map(make), text).map((name) => name.split(', ').at(-1))).toEqual([
      `${word}: ${ranked}`,
      `${word}: ${index}`,
    ]);
});

test('the course’s constructions keep their names, and their tie rule is stated beside their costs', () => {
  const report = reportOf({ arms: COURSE_PROTOCOL, seeds: 1 });
  expect(report.armNames.slice(0, 3)).toEqual([
    'Construction 1',
    'Construction 2',
    'First among tied columns, 100',
  ]);
  for (const format of ['Markdown', 'LaTeX', 'CSV'])
    expect(filesOf(report)[format].write()).toContain(en.settings.names.ties.ranked);
});

test('a default is named beside another value, and settings are in the page’s language', () => {
  const arms = [{ mutation: 0.1 }, { mutation: 0.5, crossover: 'fusion' }];
  const names = namesOf(
    arms.map((own) => arm({ ...own, algorithm: 'genetic' })),
    ptBR,
  );
  expect(names[0]).toMatch(/, cruzamento: união, mutação 0,1$/);
  expect(names[1]).toMatch(/, cruzamento: fusão, mutação 0,5$/);
  const unusual = arm({ function: 'sqrtc/k2', restartsUse: 'same', rho1Min: 0.3, drop: 2 });
  expect(namesOf([unusual], ptBR)[0]).not.toMatch(/function|sqrt|same|rho|drop/);
  expect(filesOf(reportOf({ arms: [unusual, arm({ algorithm: 'grasp' })] })).LaTeX.write()).not.toContain(
    'U+',
  );
});

test('the families of a sweep are told apart too', () => {
  const arms = ['index', 'ranked'].map((ties) => arm({ ties }));
  const { families } = reportOf({ arms, sweep: { setting: 'drop', values: [1, 2] } });
  const { index, ranked } = en.settings.names.ties;
  expect(families.map(({ name }) => name)).toEqual(
    [index, ranked].map((rule) => `First among tied columns, 100, ties: ${rule}`),
  );
});

test('a start list is in the name, whole where its beginning would not tell it from another', () => {
  const long = Array.from({ length: 40 }, (_, index) => 100 + index).join(' ');
  expect(namesOf([arm({ start: '3 7' }), arm({ start: long })])).toEqual([
    'First among tied columns, 100, start list: 3 7',
    `First among tied columns, 100, start list: ${long.slice(0, 47)} …`,
  ]);
  expect(namesOf([1, 2].map((last) => arm({ start: `${long} ${last}` })))[1]).toContain(`${long} 2`);
});

test('an instance that lacks columns of a start list is named', () => {
  const report = reportOf({ arms: [arm({ start: 'Luna' })] }, { samples: ['stations', 'five'] });
  expect(report.tables[0].notes[0]).toBe(en.experiment.notes.unknownStart([report.names[1]]));
});
