import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/command.js';
import { expect, MAIN_PATH, test, TRIANGLE } from './fixtures.js';

async function solveAndProve(app) {
  await app.open();
  await app.load(TRIANGLE);
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '2.03');
  await app.click('Find the optimum');
  await expect(app.narration).toContainText('Proven optimal');
  await expect(app.alert).toHaveCount(0);
}

test(
  'the single file works alone, from a disk, workers and HiGHS included',
  MAIN_PATH,
  async ({ app, page, context }) => {
    const folder = scratchFolder();
    const copy = join(folder.path, 'lab on a stick.html');
    copyFileSync('dist/setcover-lab.html', copy);
    app.url = pathToFileURL(copy).href;
    const requested = [];
    page.on('request', (request) => !/^(blob|data):/.test(request.url()) && requested.push(request.url()));
    await context.setOffline(true);
    await solveAndProve(app);
    expect(requested).toEqual([app.url]);
    folder.remove();
  },
);

test('the build works under any sub-path', async ({ app, page, host }) => {
  const prefix = '/courses/2027/lab';
  const strays = [];
  function answer(request) {
    if (!request.url.startsWith(prefix)) strays.push(request.url);
    request.url = request.url.slice(prefix.length);
  }
  await host({ answer }, `${prefix.slice(1)}/`);
  await solveAndProve(app);
  await app.drop('test/fixtures/workbooks/saved.xlsx');
  await expect(app.instanceName).not.toHaveText(TRIANGLE.name);
  await app.instanceName.click();
  await app.click('Licences');
  await expect(page.getByRole('dialog')).toContainText('The Set Cover Lab authors');
  await app.click('Close');
  await app.tab('Compare');
  await app.runToEnd();
  expect(await app.share()).toContain(`${prefix}/#`);
  await app.switchLanguage('pt-BR');
  await expect(page.getByRole('tab', { name: 'Comparar' })).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  expect(strays).toEqual([]);
});
