// The checks that keep the code in shape must themselves be able to fail.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { METHODS } from '../../src/solvers/registry';
import { scratchFolder } from '../support/command';

const copy = scratchFolder();
afterAll(copy.remove);
for (const path of ['src', 'scripts', '.oxlintrc.json', 'tsconfig.json', 'package.json'])
  cpSync(path, join(copy.path, path), { recursive: true });
symlinkSync(resolve('node_modules'), join(copy.path, 'node_modules'), 'junction');

const complaintsOf = (tool, ...words) =>
  spawnSync(process.execPath, [resolve('node_modules', tool), ...words], { cwd: copy.path, encoding: 'utf8' })
    .stdout;

test('the linter refuses an import up the layers, a comparison with a method’s name, a guess from a step’s fields, and an effect with a result', () => {
  const slips = {
    'src/solvers/slip.ts': ["export { readText } from '../formats/detect';", 'lab(layers)'],
    'src/state/slip.ts': ["export { use } from 'react';", 'lab(layers)'],
    'src/cli/slip.ts': ["export { createLab } from '../state/lab';", 'lab(layers)'],
    'src/trace/slip.ts': ["export const is = (own) => own.algorithm === 'search';", 'lab(method-names)'],
    'src/text/slip.ts': ["export const adds = (step) => 'columns' in step;", 'lab(step-fields)'],
    'src/views/slip.ts': [
      'export const useTop = () => useEffect(() => { return scrollTo(0, 0); });',
      'lab(effect-result)',
    ],
  };
  for (const [path, [text]] of Object.entries(slips)) copy.write(path, text);
  const lines = complaintsOf('oxlint/bin/oxlint', '--format', 'unix', ...Object.keys(slips)).split('\n');
  for (const [path, [, rule]] of Object.entries(slips))
    expect(lines.find((line) => line.startsWith(path))).toContain(rule);
});

test('leaving anything out of a descriptor, or a method out of a language, fails the type check', () => {
  const { options: _, ...descriptor } = METHODS.search;
  const parts = [...Object.keys(descriptor), ...Object.keys(descriptor.engine)];
  const lacking = (part) =>
    part in descriptor
      ? `{ ...search, ${part}: undefined }`
      : `{ ...search, engine: { ...engine, ${part}: undefined } }`;
  const lines = [
    "import { defineMethod } from './method'; import { search } from './search/descriptor';",
    "const { engine } = search; if (engine.kind !== 'stepped') throw engine; defineMethod({}, { ...search, engine });",
    ...parts.map((part) => `defineMethod({}, ${lacking(part)});`),
  ];
  copy.write('src/solvers/lacking.ts', lines.join('\n'));
  const registry = readFileSync('src/solvers/registry.ts', 'utf8');
  copy.write('src/solvers/registry.ts', registry.replace('METHODS = {', 'METHODS = { another: search,'));
  const complaints = complaintsOf('typescript/bin/tsc');
  expect(lines.map((__, index) => complaints.includes(`lacking.ts(${index + 1},`))).toEqual([
    false,
    false,
    ...parts.map(() => true),
  ]);
  for (const language of ['en', 'pt-BR']) expect(complaints).toContain(`i18n/${language}/methods/index.ts`);
});

test('nothing outside the genetic algorithm’s own files and the wording knows of populations or parents', () => {
  // The optimum's diving has a population of its own, and the rest of the words have other senses in these files.
  // The list of deferred views names each method's picture, and does nothing with it.
  const isExempt = (path) =>
    /genetic|^i18n.(en|pt-BR)|^solvers.(optimum|parts.column-heap)|^cli.*thread|^formats|deferred.bundle/.test(
      path,
    );
  const words = /population|\bparents?\b|brood|breed|crossover|tournament|\bchild\b(?!\()(?<!-child)/i;
  const knowing = readdirSync('src', { recursive: true })
    .filter((path) => /\.(tsx?|css)$/.test(path) && !isExempt(path))
    .filter((path) => words.test(readFileSync(join('src', path), 'utf8')));
  expect(knowing).toEqual([]);
});
