import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/chromium.js';
import { findEngines } from './test/support/engines.js';

// Every worker loads this file again, and inherits the answer instead of asking each browser its version.
const engines = JSON.parse((process.env.FOUND_ENGINES ??= JSON.stringify(findEngines())));
const chromium = engines.find(({ name }) => name === 'Chromium').browser;

const wholeSuite = chromium && {
  name: 'whole',
  testDir: 'test/browser',
  fullyParallel: true,
  // A new context for each test would take a fifth longer. Storage is emptied between tests, and the fixtures see to the rest.
  use: { launchOptions: launchOptions(chromium), reuseContext: true },
};

// WebKit is the slowest, so it starts first.
const shortSuites = engines.toReversed().map((engine) => ({
  name: `short-${engine.name.toLowerCase()}`,
  testDir: 'test/engines',
  // One worker, so that the browser starts once.
  workers: 1,
  use: { engine },
}));

export default defineConfig({
  projects: [...shortSuites, wholeSuite].filter(Boolean),
  metadata: { engines },
  globalSetup: './test/support/engine-notice.js',
  workers: 2,
  forbidOnly: true,
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { viewport: { width: 1280, height: 720 }, locale: 'en-US' },
});
