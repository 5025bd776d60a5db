import { chromium } from '@playwright/test';
import { launchOptions } from '../../support/chromium.js';

export async function launchChromium(installed) {
  const browser = await chromium.launch(launchOptions(installed));
  return {
    async openWindow(viewport, onError) {
      const page = await browser.newPage({ viewport, locale: 'en-US' });
      page.on('console', (message) => message.type() === 'error' && onError(message.text()));
      page.on('pageerror', (error) => onError(String(error)));
      return {
        goto: (url) => page.goto(url),
        reload: () => page.reload(),
        evaluate: (expression) => page.evaluate(expression),
        close: () => page.close(),
      };
    },
    close: () => browser.close(),
  };
}
