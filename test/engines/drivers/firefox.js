import puppeteer from 'puppeteer-core';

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
    close: () => browser.close(),
  };
}
