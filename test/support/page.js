import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** The app as a user handles it. Browser tests and benchmarks share this. */
export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.narration = page.getByTestId('narration');
    this.instanceName = page.getByTestId('instance-name');
    this.bestCost = page.getByTestId('best-cost');
    this.alert = page.getByRole('alert');
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  click = (name) => this.button(name).click();
  tab = (name) => this.page.getByRole('tab', { name }).click();
  reaches = (...states) =>
    this.page.locator(states.map((state) => `[data-run-state=${state}]`).join()).waitFor({ timeout: 80_000 });

  /** Opens the page and waits for its views and its font, so that a test does not depend on how fast they arrive. */
  async open(hash) {
    await this.openFirstPicture(hash);
    await this.#awaitViews();
  }

  async openFirstPicture(hash = '') {
    await this.page.goto(this.url + hash);
    await this.page.locator('[data-run-state]').waitFor();
  }

  #awaitViews() {
    return this.page.evaluate(async () => {
      // A fake clock empties `performance.getEntries()`, but an observer still works.
      const findBundle = (resolve) =>
        new PerformanceObserver((list) => {
          const bundle = list.getEntries().find(({ name }) => name.includes('/bundle-'));
          if (bundle) resolve(bundle.name);
        }).observe({ type: 'resource', buffered: true });
      const isSingleFile = !document.querySelector('script[src]');
      if (!isSingleFile) await import(await new Promise(findBundle));
      await document.fonts.ready;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
  }

  /** Goes to an empty page of the same origin, from which the app's storage can be reached. */
  async leave() {
    const body = '<link rel="icon" href="icon.svg">';
    await this.page.route('**/empty', (route) => route.fulfill({ contentType: 'text/html', body }));
    await this.page.goto(`${this.url}empty`);
  }

  async reload() {
    await this.page.reload();
    await this.page.locator('[data-run-state]').waitFor();
    await this.#awaitViews();
  }

  /** Waits for the language, which may have to be downloaded first. */
  async switchLanguage(tag) {
    await this.click({ en: 'EN: English', 'pt-BR': 'PT: Português' }[tag]);
    await this.page.locator(`html[lang=${tag}]`).waitFor();
  }

  /** Picks an instance from the list. */
  async choose(name) {
    await this.instanceName.click();
    await this.page.locator('.entry', { hasText: name }).click();
  }

  async killWorkers() {
    const closing = this.page.workers().map((worker) => worker.evaluate(() => self.close()));
    await Promise.allSettled(closing);
  }

  /** Drops files, each a path or `{ name, content }`, on the page. */
  async drop(...files) {
    const dataTransfer = await this.transferOf(files);
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  paste(text) {
    return this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.body.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  transferOf(files) {
    const encoded = files.map((file) => ({
      name: file.name ?? basename(file),
      base64: Buffer.from(file.content ?? readFileSync(file)).toString('base64'),
    }));
    return this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of all)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    }, encoded);
  }

  /** Drops a file and waits for its run to be computed. */
  async load(file) {
    await this.drop(file);
    await this.instanceName.filter({ hasText: file.name ?? basename(file) }).waitFor();
    await this.reaches('paused');
  }

  /** Clicks a button and returns where the file that it saves was put. */
  async downloadPath(name) {
    const [saved] = await Promise.all([this.page.waitForEvent('download'), this.click(name)]);
    return saved.path();
  }

  download = async (name) => readFileSync(await this.downloadPath(name), 'utf8');

  /** Clicks Share and returns the link that it copied. */
  async share() {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.click('Share');
    await this.page.getByText('Link copied').waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async runToEnd() {
    await this.click('Run to end');
    await this.reaches('done');
  }

  async press(key, times = 1) {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  async stepUntil(pattern) {
    for (let steps = 0; !pattern.test(await this.narration.first().innerText()); steps++) {
      if (steps === 500) throw new Error(`No step says ${pattern}`);
      await this.press('PageDown');
      // On a heavy instance a step comes from a worker.
      await this.page.locator('[data-run-state]:not([data-run-state=computing])').waitFor();
    }
  }

  selectedColumns(within = this.page) {
    return within
      .getByTestId('selected-columns')
      .locator('[data-column]')
      .evaluateAll((chips) => chips.map((chip) => chip.dataset.column));
  }

  /** From the next load on, notes the size of every text that is drawn on a canvas. */
  watchCanvasText() {
    return this.page.addInitScript(() => {
      const { prototype } = CanvasRenderingContext2D;
      const fillText = Reflect.get(prototype, 'fillText');
      window.canvasTexts = new Map();
      prototype.fillText = function (text, ...place) {
        window.canvasTexts.set(Number(this.font.match(/([\d.]+)px/)[1]), text);
        fillText.call(this, text, ...place);
      };
    });
  }

  /** The texts that the back row could not read: those on the page now, and any ever drawn on a canvas. */
  smallTexts() {
    return this.page.evaluate(() => {
      const written = [...document.body.querySelectorAll('*')]
        .filter(
          (element) => element.checkVisibility() && [...element.childNodes].some(({ data }) => data?.trim()),
        )
        .map((element) => [parseFloat(getComputedStyle(element).fontSize), element.textContent]);
      return [...written, ...window.canvasTexts].filter(([size]) => size < 14);
    });
  }

  /** Whatever is wrong with the layout: page scroll, and texts that are cut off or lie on each other. */
  layoutFaults({ mayScrollDown = false } = {}) {
    return this.page.evaluate((scrolls) => {
      const root = document.documentElement;
      const faults =
        root.scrollWidth > innerWidth || (!scrolls && root.scrollHeight > innerHeight)
          ? ['the page scrolls']
          : [];
      const texts = [];
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const { parentElement: element, data } = walker.currentNode;
        if (
          !data.trim() ||
          element.closest('.visually-hidden, .chips, .scrolls, option') ||
          !element.checkVisibility()
        )
          continue;
        const range = document.createRange();
        range.selectNode(walker.currentNode);
        const frame = element.closest('.reasons, .truncated, .panel, .bar')?.getBoundingClientRect();
        for (const box of range.getClientRects()) {
          const spills =
            frame &&
            Math.max(
              box.right - frame.right,
              box.bottom - frame.bottom,
              frame.left - box.left,
              frame.top - box.top,
            ) > 1.5;
          if (spills) faults.push(`cut off: ${data}`);
          const overlap = (other) => [
            Math.min(box.right, other.right) - Math.max(box.left, other.left),
            Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top),
          ];
          const hit = texts.find(
            (other) => overlap(other.box)[0] > 1 && overlap(other.box)[1] > box.height / 4,
          );
          if (hit && !(scrolls && element.closest('.transport')))
            faults.push(`overlap: ${data} / ${hit.data}`);
          texts.push({ box, data });
        }
      }
      return faults;
    }, mayScrollDown);
  }
}
