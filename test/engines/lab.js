import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from '@playwright/test';
import { takeFaults } from './fault-watch.js';

const byTestIds = (...ids) => ids.map((id) => `[data-testid=${id}]`).join(' ');

/** Retries until the assertions inside hold. */
export const eventually = (check) => expect(check).toPass({ timeout: 30_000, intervals: [20, 50, 100, 200] });

/** The app as a user handles it, by scripts alone: those are all that the three drivers share. */
export class Lab {
  /** `reported` is where the driver puts the errors that it hears of. */
  constructor(browserWindow, url, reported) {
    this.window = browserWindow;
    this.url = url;
    this.reported = reported;
  }

  run = (script, ...values) => this.window.evaluate(`(${script})(...${JSON.stringify(values)})`);

  /** The text, or an attribute, of each element that matches. */
  read = (selector, attribute) =>
    this.run(
      (css, name) =>
        [...document.querySelectorAll(css)].map((found) =>
          name ? found.getAttribute(name) : found.textContent,
        ),
      selector,
      attribute,
    );

  async readOne(selector, attribute) {
    const found = await this.read(selector, attribute);
    expect(found, selector).toHaveLength(1);
    return found[0];
  }

  instanceName = () => this.readOne(byTestIds('instance-name'));
  runState = () => this.readOne('[data-run-state]', 'data-run-state');
  narration = (...lane) => this.readOne(byTestIds(...lane, 'narration'));

  async cover(...lane) {
    return {
      cost: Number(await this.readOne(byTestIds(...lane, 'best-cost'), 'data-value')),
      columns: await this.read(`${byTestIds(...lane, 'selected-columns')} [data-column]`, 'data-column'),
    };
  }

  async open(settings = {}) {
    const hash = String(new URLSearchParams(settings));
    // Otherwise an address that differs only in its hash would not load the page anew.
    await this.window.goto('about:blank');
    await this.window.goto(hash ? `${this.url}#${hash}` : this.url);
    await eventually(this.runState);
  }

  async reload() {
    await this.window.reload();
    await eventually(this.runState);
  }

  async click(name, role = 'button') {
    const clickIfThere = (...wanted) => {
      const control = window.TestingLibraryDom.queryByRole(document.body, ...wanted);
      if (!control || control.matches(':disabled, [aria-disabled=true]')) return false;
      control.click();
      return true;
    };
    await eventually(async () =>
      expect(await this.run(clickIfThere, role, { name }), `a ${role} named ${name}`).toBe(true),
    );
  }

  async drop(path) {
    const dropFile = (name, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      const target = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
      // As with a real drop, the page must cancel the event, or the browser would open the file itself.
      return !target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    };
    const base64 = readFileSync(path, 'base64');
    await eventually(async () =>
      expect(await this.run(dropFile, basename(path), base64), 'the page takes the drop').toBe(true),
    );
    await eventually(async () => expect(await this.instanceName()).toBe(basename(path)));
  }

  /** Clicks a button, and returns the narration that follows. */
  async move(name, ...lane) {
    const before = await this.narration(...lane);
    await this.click(name);
    await eventually(async () => expect(await this.narration(...lane)).not.toBe(before));
    return this.narration(...lane);
  }

  async openCompare() {
    await this.click('Compare', 'tab');
    await eventually(() => this.narration('lane-b'));
  }

  async runToEnd() {
    await this.click('Run to end');
    await eventually(async () => expect(await this.runState()).toBe('done'));
  }

  /** All that the page has in IndexedDB, as text, however it is laid out. */
  stored = () =>
    this.run(async () => {
      const resultOf = (request) =>
        new Promise((resolve, reject) =>
          Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
        );
      const records = [];
      for (const { name } of await indexedDB.databases()) {
        const database = await resultOf(indexedDB.open(name));
        for (const store of database.objectStoreNames)
          records.push(await resultOf(database.transaction(store).objectStore(store).getAll()));
        database.close();
      }
      return JSON.stringify(records);
    });

  /** Fails with every fault since the last call. */
  async expectNoFaults() {
    const faults = [...(await this.run(takeFaults)), ...this.reported.splice(0)];
    if (faults.length > 0) throw new Error(`The page had faults:\n${faults.join('\n')}`);
  }
}
