import { createProfile, launch } from '@puppeteer/browsers';
import puppeteer from 'puppeteer-core';
import { scratchFolder } from '../../support/command.js';

/**
 * A Firefox that no driver is attached to. A driver listens to workers as a debugger does, and then a worker that
 * starts a nested worker sometimes waits forever in `new Worker()`.
 */
async function openUndriven(executablePath, url) {
  const profile = scratchFolder();
  await createProfile('firefox', { path: profile.path, preferences: {} });
  const args = ['--headless', '--profile', profile.path, url];
  const browser = launch({ executablePath, args, env: process.env });
  return { close: () => browser.close().then(profile.remove) };
}

/** Playwright drives only its own patched Firefox; Puppeteer drives the one that people have. */
export async function launchFirefox({ path }) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: path,
    extraPrefsFirefox: { 'intl.accept_languages': 'en-US' },
  });
  return {
    async openWindow(viewport, onError) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport(viewport);
      page.on('console', (message) => message.type() === 'error' && onError(message.text()));
      page.on('pageerror', (error) => onError(String(error)));
      return {
        goto: (url) => page.goto(url),
        reload: () => page.reload(),
        evaluate: (expression) => page.evaluate(expression),
        close: () => context.close(),
      };
    },
    openUndriven: (url) => openUndriven(path, url),
    close: () => browser.close(),
  };
}
