import { readFileSync } from 'node:fs';
import semver from 'semver';
import { expect, test } from 'vitest';

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');
const promised = JSON.parse(read('package.json')).engines.node;
const locked = Object.entries(JSON.parse(read('package-lock.json')).packages);

test('every locked package accepts every Node that package.json admits', () => {
  const needs = locked.map(([path, { engines }]) => [path, engines?.node]).filter(([, range]) => range);
  expect(needs.map(([path]) => path)).toContain('node_modules/vite');
  expect(needs.filter(([, range]) => !semver.subset(promised, range))).toEqual([]);
});

test('the lock file names no registry, so that it installs from any', () => {
  expect(locked.filter(([, { resolved }]) => resolved).map(([path]) => path)).toEqual([]);
});
