import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const VERSION = /\d+(\.\d+)+/;

export const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .filter(existsSync);

export const inWindowsPrograms = (...paths) =>
  [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) => paths.map((path) => join(root, path)));

/** Nothing for a program that is absent or does not run, such as the stub that stands for a snap. */
export function printedVersion(path) {
  const { status, stdout } = spawnSync(path, ['--version'], { encoding: 'utf8', timeout: 30_000 });
  return status === 0 ? stdout.match(VERSION)?.[0] : undefined;
}

/** On Windows `--version` opens a Chromium's window, but a folder or file beside it is named for the version. */
export const versionBeside = (path) =>
  existsSync(path)
    ? readdirSync(dirname(path))
        .map((name) => name.match(VERSION)?.[0])
        .find(Boolean)
    : undefined;

/** The `{ path, version }` with the highest version; of equals, the first. */
export const newest = (paths, versionOf = printedVersion) =>
  paths
    .map((path) => ({ path, version: versionOf(path) }))
    .filter(({ version }) => version)
    .toSorted((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))[0];

/** The program that an environment variable names. A wrong name is an error, never a reason to skip. */
export function namedBy(variable, versionOf = printedVersion) {
  const path = process.env[variable];
  if (!path) return undefined;
  if (!existsSync(path)) throw new Error(`${variable} names ${path}, which does not exist.`);
  return { path, version: versionOf(path) };
}
