// Takes the README's pictures from the built page: `npm run pictures`.
import { chromium } from '@playwright/test';
import { launchOptions } from '../test/support/chromium.js';
import { serveApp } from '../test/support/command.js';
import { App } from '../test/support/page.js';

/** Each picture's link, words that must be on the page, and what to click first. */
const PICTURES = {
  teach: ['#at=0.3', 'Why Hera'],
  'd-removal': ['#at=1.4', '8 districts uncovered'],
  'first-and-best': [
    '#tab=compare',
    'Neighbour 6 of 6',
    'Descent: neighbours',
    ...Array(6).fill('Next iteration'),
  ],
};

const server = await serveApp();
const browser = await chromium.launch(launchOptions());
try {
  for (const [name, [link, words, ...clicks]] of Object.entries(PICTURES)) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      locale: 'en-US',
      colorScheme: 'light',
      reducedMotion: 'reduce',
    });
    const app = new App(page, server.url);
    await app.open(link);
    for (const label of clicks) {
      await app.reaches('paused');
      await app
        .button(label)
        .or(page.getByRole('radio', { name: label }))
        .click();
    }
    await page.getByText(words).first().waitFor();
    // Neither the pointer nor the focus may highlight anything.
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.activeElement.blur());
    await page.waitForLoadState('networkidle');
    await page.screenshot({ path: `docs/pictures/${name}.png` });
  }
} finally {
  await browser.close();
  server.stop();
}
