import { expect } from '@playwright/test';
import { test as base } from '../support/cleanup.js';
import { scratchFolder } from '../support/command.js';
import { launchChromium } from './drivers/chromium.js';
import { launchFirefox } from './drivers/firefox.js';
import { launchWebKit } from './drivers/webkit.js';
import { Lab } from './lab.js';
import { serveWatchedApp } from './watched-app.js';

const LAUNCHERS = { Chromium: launchChromium, Firefox: launchFirefox, WebKit: launchWebKit };

export const test = base.extend({
  engine: [undefined, { option: true, scope: 'worker' }],
  driver: [
    async ({ engine }, provide) => {
      const driver = engine.browser && (await LAUNCHERS[engine.name](engine.browser));
      await provide(driver);
      await driver?.close();
    },
    { scope: 'worker' },
  ],
  folder: async ({}, provide) => {
    const folder = scratchFolder();
    await provide(folder);
    folder.remove();
  },
  // Opens a page that must test itself and report to its server, because it may have no driver.
  visit: async ({ engine, driver, viewport }, provide) => {
    test.skip(!driver, `No ${engine.name} was found.`);
    const reported = [];
    let browserWindow;
    await provide(async (url) => {
      if (driver.openUndriven) browserWindow = await driver.openUndriven(url);
      else {
        browserWindow = await driver.openWindow(viewport, (error) => reported.push(error));
        await browserWindow.goto(url);
      }
    });
    await browserWindow?.close();
    expect(reported).toEqual([]);
  },
  // Each test has a window with empty storage, and fails on any fault in it.
  lab: async ({ engine, driver, viewport, cleanUp }, provide) => {
    test.skip(!driver, `No ${engine.name} was found.`);
    const reported = [];
    const browserWindow = await driver.openWindow(viewport, (error) => reported.push(error));
    const server = await serveWatchedApp();
    cleanUp(server.stop);
    const lab = new Lab(browserWindow, server.url, reported);
    await provide(lab);
    try {
      await lab.expectNoFaults();
    } finally {
      await browserWindow.close();
    }
  },
});
