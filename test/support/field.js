import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fieldPath = (name) => fileURLToPath(new URL(`../fixtures/field/${name}`, import.meta.url));
export const fieldText = (name) => readFileSync(fieldPath(name), 'utf8');

/** A small file for each kind that courses and tutorials use, with what it truly means. */
export const FIELD = Object.entries(JSON.parse(fieldText('expected.json'))).map(([name, expected]) => ({
  name,
  path: fieldPath(name),
  ...expected,
}));

/** One cover, as programs print it. */
export const FIELD_ANSWERS = JSON.parse(fieldText('answers.json'));

const secondPath = (name) => fileURLToPath(new URL(`../fixtures/field-2/${name}`, import.meta.url));

/** More kinds, from students' own repositories. Models are tested apart. */
export const FIELD_2_TEXTS = Object.entries(JSON.parse(readFileSync(secondPath('expected.json'), 'utf8')))
  .filter(([name]) => !/\.(lp|mps)$/.test(name))
  .map(([name, expected]) => ({ name, path: secondPath(name), ...expected }));
