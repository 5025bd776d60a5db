import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { coursePath, sharedPath } from '../support/shared.js';

/** A module of the project, by its path from the root. Node alone cannot load TypeScript. */
export const importSource = async (path) =>
  (await runnerImport(fileURLToPath(new URL(`../../${path}`, import.meta.url)))).module;

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const median = (values) => quantile(values, 0.5);
export const milliseconds = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

export function heading(title, ...columns) {
  console.log(`\n## ${title}\n\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
}

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** A target, marked where it is missed. A miss is reported, not thrown: timings depend on the machine. */
export const target = (text, isMet) => (isMet ? text : `${text} (not met)`);

/** The fixed yardstick: an untuned search, 10,000 iterations. */
export function baselineSeconds(name, seed = 1) {
  return JSON.parse(
    execFileSync(process.execPath, [
      sharedPath('tools/baseline.mjs'),
      coursePath(name),
      '10000',
      String(seed),
    ]),
  ).seconds;
}
