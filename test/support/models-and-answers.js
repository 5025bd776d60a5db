import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const pathOf = (name) => fileURLToPath(new URL(`../fixtures/models-and-answers/${name}`, import.meta.url));
const jsonOf = (name) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

/** Models that solvers misread, with what they truly mean. */
export const MODELS = Object.entries(jsonOf('expected.json')).map(([name, expected]) => ({
  name,
  path: pathOf(name),
  ...expected,
}));

const answers = jsonOf('answers.json');

/** One cover, as programs and solvers print it. */
export const PRINTED = { ...answers, path: pathOf(answers.file) };
