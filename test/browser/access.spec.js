import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

/** Goes through every tab, mode and dialog, and calls `look` on each. */
async function tour(app, look) {
  const { page } = app;
  await app.open('#seed=oops');
  await app.reaches('paused');
  await app.click('Next iteration');
  await app.stepUntil(/^Put back/);
  await look();
  await app.click('Dismiss');
  for (const mode of [
    'Predict',
    'Your move',
    'Show all moves',
    'Try it',
    'Find the optimum',
    'Edit the town',
  ]) {
    await app.click(mode);
    // On a phone, scrolled panels pass under the sentence by design.
    await page.evaluate(() => window.scrollTo(0, 0));
    await look();
  }
  await app.tab('Compare');
  await app.click('Jump to first difference');
  await page.getByRole('region', { name: 'Where they diverge' }).waitFor();
  await look();
  await app.tab('Experiment');
  await app.click('Run the course protocol');
  await app.reaches('done');
  await look();
  await page
    .getByRole('button', { name: /^Settings/ })
    .last()
    .click();
  await look(true);
  await page.keyboard.press('Escape');
  await app.instanceName.click();
  await look(true);
  await app.click('Edit or save…');
  await page.getByRole('status').waitFor();
  await look(true);
}

test('axe finds no violation in either theme', async ({ app, page }) => {
  await tour(app, async () => {
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      // With no frames to look into, axe needs no second page. A theme changes only the colours.
      const axe = new AxeBuilder({ page }).setLegacyMode();
      const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)),
      ).toEqual([]);
    }
  });
});

test('on a phone the panels stack, with no sideways scroll', async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await tour(app, async (isDialog) => {
    if (isDialog) expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    else expect(await app.layoutFaults({ mayScrollDown: true })).toEqual([]);
  });
});

test('every control is reached by Tab, and stepping by hand is announced', async ({ app, page }) => {
  await app.open();
  await app.reaches('paused');
  await app.press('PageDown', 2);
  await expect(app.narration).toHaveAttribute('aria-live', 'polite');
  for (let stop = 0; stop < 45; stop++) {
    await app.press('Tab');
    await page.evaluate(() => (document.activeElement.dataset.reached = 'yes'));
  }
  // In a group of tabs or radio buttons, the arrows lead on from the one that Tab reaches.
  await expect(
    page.locator(
      ':is(button, input, select, [tabindex="0"]):visible:not([data-reached], :disabled, [role=radio])',
    ),
  ).toHaveCount(0);
  await page.getByRole('tab', { name: 'Inspect' }).focus();
  await app.press('ArrowRight');
  await expect(page.getByTestId('lane-a')).toBeVisible();
  await app.click('Play');
  await expect(app.narration.first()).toHaveAttribute('aria-live', 'off');
});

test('the arrows, Home and End move among the tabs, which are one stop for Tab', async ({ app, page }) => {
  await app.open();
  await app.button('Open file').focus();
  const selected = page.getByRole('tab', { selected: true });
  for (const [key, name] of [
    ['Tab', 'Inspect'],
    ['ArrowRight', 'Compare'],
    ['End', 'Experiment'],
    ['ArrowRight', 'Inspect'],
    ['ArrowLeft', 'Experiment'],
    ['Home', 'Inspect'],
  ]) {
    await app.press(key);
    await expect(selected).toHaveText(name);
    await expect(selected).toBeFocused();
    await expect(page.getByRole('tabpanel', { name })).toBeVisible();
  }
  await app.press('Tab');
  await expect(page.getByRole('button', { name: 'Settings' })).toBeFocused();
});

test('the focus returns to a menu’s button, also from a dialog that the menu opened', async ({
  app,
  page,
}) => {
  await app.open();
  const instances = page.getByRole('button', { name: 'Instances' });
  for (const [menu, item] of [
    [instances, 'Generate…'],
    [instances, 'Licences'],
    [app.button('Export'), 'Slides'],
  ]) {
    await menu.click();
    await app.click(item);
    await expect(app.button('Close')).toBeVisible();
    await app.click('Close');
    await expect(menu).toBeFocused();
  }
  await app.click('Save the map');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await app.press('Escape');
  await expect(app.button('Save the map')).toBeFocused();
});
