import { readFileSync } from 'node:fs';

/** What a release wrote, kept as it was. */
export const frozen = (version, name) =>
  readFileSync(new URL(`../fixtures/version-${version}/${name}`, import.meta.url), 'utf8');

/** JSON has no typed arrays, so the frozen storage spells each as `{ "Int32Array": [...] }`. */
export const frozenRecords = (version) =>
  JSON.parse(frozen(version, 'storage.json'), (_, value) => {
    const kind = ['Int32Array', 'Float64Array'].find((name) => value?.[name]);
    return kind ? globalThis[kind].from(value[kind]) : value;
  });
