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

const secondJson = (name) => JSON.parse(readFileSync(secondPath(name), 'utf8'));

/** More kinds, from students' own repositories. */
const FIELD_2 = Object.entries(secondJson('expected.json')).map(([name, expected]) => ({
  name,
  path: secondPath(name),
  ...expected,
}));
const isModel = ({ name }) => /\.(lp|mps)$/.test(name);
export const FIELD_2_TEXTS = FIELD_2.filter((file) => !isModel(file));
export const FIELD_2_MODELS = FIELD_2.filter(isModel);

const answers = secondJson('answers.json');
export const FIELD_2_ANSWERS = { ...answers, path: secondPath(answers.file) };
