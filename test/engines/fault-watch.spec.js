import { expect } from '@playwright/test';
import { test } from './fixtures.js';
import { eventually } from './lab.js';

const ERRORS = {
  'console error': 'console.error("planted")',
  'uncaught error': 'setTimeout(() => { throw new Error("planted"); })',
  'unhandled rejection': 'Promise.reject(new Error("planted"))',
};

const inWorker = (code) =>
  `new Worker(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' })))`;

const briefly = (html) =>
  `document.body.insertAdjacentHTML('beforeend', '${html}'); setTimeout(() => document.body.lastChild.remove())`;

const FAULTS = [
  ...Object.entries(ERRORS),
  ...Object.entries(ERRORS).map(([kind, code]) => [`worker's ${kind}`, inWorker(code)]),
  ['error panel', briefly('<p class="failure">planted</p>')],
  ['error panel', briefly('<p>This planted part could not be drawn</p>')],
];

/** As a script of the page's own: browsers hide the errors of a driver's script from the page. */
const plant = (lab, code) =>
  lab.run(
    (text) => void document.head.append(Object.assign(document.createElement('script'), { text })),
    code,
  );

test('the check that ends every test fails on each kind of fault, even one from before a reload', async ({
  lab,
}) => {
  await lab.open();
  await lab.expectNoFaults();
  for (const [kind, code] of FAULTS) {
    await plant(lab, code);
    await eventually(() =>
      expect(lab.expectNoFaults(), code).rejects.toThrow(new RegExp(`^${kind}: .*planted`, 'm')),
    );
  }
  await plant(lab, 'console.error("earlier")');
  await lab.reload();
  await expect(lab.expectNoFaults()).rejects.toThrow('console error: earlier');
});
