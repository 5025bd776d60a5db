import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/chromium.js';
import { serveApp } from '../support/command.js';
import { App } from '../support/page.js';
import { milliseconds } from './report.js';

/** Runs `measure` with a way to open the built app, each time in a browser of its own. */
export async function withApp(measure) {
  const server = await serveApp();
  let browser;
  async function open(hash, cores) {
    await browser?.close();
    browser = await chromium.launch(await launchOptions());
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
    await page.addInitScript(() => {
      window.painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      window.longTasks = [];
      const observer = new PerformanceObserver((list) =>
        window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
      );
      window.watchTasks = () => observer.observe({ type: 'longtask' });
    });
    if (cores)
      await page.addInitScript(
        (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
        cores,
      );
    const app = new App(page, server.url);
    await app.open(hash);
    await page.waitForTimeout(500);
    await page.evaluate(() => window.watchTasks());
    return app;
  }
  try {
    await measure(open);
  } finally {
    await browser?.close();
    server.stop();
  }
}

/** Milliseconds from dropping a file to the first painted frame that shows it. */
export async function timeDrop(app, file) {
  return app.page.evaluate(
    async (dataTransfer) => {
      // Handing the file over was the benchmark's own work.
      await new Promise((resolve) => setTimeout(resolve, 100));
      window.longTasks.length = 0;
      const { name } = dataTransfer.files[0];
      const started = performance.now();
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
      while (document.querySelector('[data-testid=instance-name]').textContent !== name)
        await new Promise((resolve) => setTimeout(resolve, 2));
      await window.painted();
      return performance.now() - started;
    },
    await app.transferOf([file]),
  );
}

/** Milliseconds to the painted frame that shows the step, for seeks spread over the whole of a computed run. */
export const timeSeeks = (app, count) =>
  app.page.evaluate(async (seeks) => {
    const scrubber = document.querySelector('.scrubber input');
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const times = [];
    for (let seek = 1; seek <= seeks; seek++) {
      await window.painted();
      const started = performance.now();
      set.call(scrubber, ((seek * 0.618034) % 1) * scrubber.max);
      scrubber.dispatchEvent(new Event('input', { bubbles: true }));
      do await window.painted();
      while (document.querySelector('[data-run-state=computing]'));
      times.push(performance.now() - started);
    }
    return times;
  }, count);

/** The longest that the page was held up since the last call. Browsers report only tasks over 50 ms. */
export async function longestTask(app) {
  const longest = Math.max(0, ...(await app.page.evaluate(() => window.longTasks.splice(0))));
  return { longest, text: longest ? milliseconds(longest) : 'under 50 ms' };
}

/** The time between frames over four seconds; with `zooming`, the wheel turns in and out on every one. */
export const timeFrames = (app, zooming = false) =>
  app.page.evaluate(async (turnsWheel) => {
    const canvas = document.querySelector('[role=application]');
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, view: window };
    const times = [];
    let last = await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < 240; frame++) {
      if (turnsWheel)
        canvas.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY: frame % 120 < 60 ? -60 : 60 }));
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  }, zooming);

/** The peak of the private memory of the page's process, workers included, while `work` runs. Linux only. */
export async function peakMegabytes(app, work) {
  if (process.platform !== 'linux') return work().then(() => NaN);
  const session = await app.page.context().browser().newBrowserCDPSession();
  const renderers = (await session.send('SystemInfo.getProcessInfo')).processInfo.filter(
    ({ type }) => type === 'renderer',
  );
  let peak = 0;
  const sample = () => {
    for (const { id } of renderers)
      peak = Math.max(peak, readFileSync(`/proc/${id}/status`, 'utf8').match(/RssAnon:\s+(\d+)/)[1] / 1000);
  };
  const timer = setInterval(sample, 50);
  await work();
  clearInterval(timer);
  return peak;
}
