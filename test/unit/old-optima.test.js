import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fingerprint } from '../../src/core/fingerprint';
import { frozenRecords } from '../support/frozen';
import { memoryStorage, openTab } from '../support/lab';

test('an optimum in browser storage that version 1 may have proven falsely is not taken over', async () => {
  const earlier = await openTab();
  await earlier.load({ name: 'near-tie.dat', content: readFileSync('test/fixtures/field/near-tie.dat') });
  await earlier.settled();
  const doubtful = fingerprint(earlier.scene.entry.instance);
  const records = { ...Object.fromEntries(earlier.storage.records), ...frozenRecords(1) };
  const sound = { ...records.choices.value.optima };
  records.choices.value.optima[doubtful] = 99_992_369;

  const tab = await openTab({ storage: memoryStorage(records) });
  expect(tab.names).toContain('near-tie.dat');
  expect(tab.work.snapshot().optima).toEqual(sound);
  await tab.reload();
  expect(tab.work.snapshot().optima).toEqual(sound);
});
