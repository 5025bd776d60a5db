import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/chromium.js';
import { FIRST_PICTURE_LIMIT, gzippedSize, isNeededFirst } from '../support/first-picture.js';
import { serveAsHost } from '../support/host.js';
import { heading, median, row, target } from './report.js';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 0.75e6 / 8,
};
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };
const ASSETS = readdirSync('dist/app/assets').map((name) => `/assets/${name}`);
const CODE = ASSETS.filter((path) => extname(path) in TYPES);
const GZIPPED = new Map(CODE.map((path) => [path, gzipSync(readFileSync(`dist/app${path}`))]));

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;
const plainSize = (paths) => paths.reduce((sum, path) => sum + statSync(`dist/app${path}`).size, 0);
const firstFiles = (language) => CODE.filter((path) => isNeededFirst(path, language));

const sendGzipped = ({ url }, response) =>
  GZIPPED.has(url) &&
  response
    .writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'gzip' })
    .end(GZIPPED.get(url));

/** Runs in the page. It notes when each stage is painted, and presses a key to learn when the solvers answer. */
function watchOpening() {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const until = async (isReached) => {
    while (!isReached()) await painted();
    await painted();
    return performance.now();
  };
  const sentence = () => document.querySelector('[data-testid=narration]').textContent;
  window.opening = (async () => {
    const picture = await until(() => document.querySelector('[data-testid=map] canvas'));
    const first = sentence();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    const step = await until(() => sentence() !== first);
    const all = await until(() =>
      performance.getEntriesByType('resource').some(({ name }) => /prover/.test(name)),
    );
    return [picture, step, all];
  })();
}

async function onSlowLine(measure) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_LINE);
    return await measure(page);
  } finally {
    await browser.close();
  }
}

/** The baseline: the same files, downloaded together and not run. */
async function timeFilesAlone(page, url) {
  await page.goto(`${url}icon.svg`);
  return page.evaluate(async (paths) => {
    await Promise.all(paths.map(async (path) => (await fetch(path)).arrayBuffer()));
    return performance.now();
  }, firstFiles('en'));
}

async function timeOpening(page, url) {
  await page.addInitScript(watchOpening);
  await page.goto(url);
  return page.evaluate(() => window.opening);
}

export default async function download() {
  heading('What the page downloads', 'Files', 'Gzipped', 'Uncompressed', 'Target');
  const report = (what, paths, goal = '') =>
    row(what, kilobytes(gzippedSize(paths)), kilobytes(plainSize(paths)), goal);
  for (const language of ['en', 'pt-BR']) {
    const paths = firstFiles(language);
    report(
      `Script and style for the first picture, ${language}`,
      paths,
      target('under 300 kB', gzippedSize(paths) < FIRST_PICTURE_LIMIT),
    );
  }
  const matching = (pattern) => ASSETS.filter((path) => pattern.test(path));
  report('The typeface', matching(/woff2$/));
  report('Then: the solvers and readers', matching(/solver\.worker/));
  report(
    'After those: the other views, the other language and the prover',
    matching(/bundle-|pt-BR-|prover\.worker/),
  );
  report('For a workbook: SheetJS', matching(/workbook\.worker/));
  report('For a proof: HiGHS', matching(/wasm$/));
  report('The single file', ['/../setcover-lab.html']);

  heading(
    'At 1.6 Mbit/s and 150 ms, medians of 3 new browsers',
    'Server',
    'Its first files alone (baseline)',
    'First picture',
    'First step',
    'All of the page',
  );
  for (const [name, answer] of [['With gzip', sendGzipped], ['Without compression']]) {
    const server = await serveAsHost({ answer });
    const rounds = [];
    for (let round = 0; round < 3; round++)
      rounds.push([
        await onSlowLine((page) => timeFilesAlone(page, server.url)),
        ...(await onSlowLine((page) => timeOpening(page, server.url))),
      ]);
    server.stop();
    row(
      name,
      ...rounds[0].map((_, stage) => `${(median(rounds.map((times) => times[stage])) / 1000).toFixed(1)} s`),
    );
  }
}
