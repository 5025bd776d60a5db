// Adds a method to a copy of the source, by its own files and one line in each registry, and builds and uses that page.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder, serveApp } from '../support/command.js';
import { App } from '../support/page.js';
import { expect, test } from './fixtures.js';

const REGISTRIES = [
  ['solvers/registry.ts', './toy/descriptor', 'METHODS = {', 'toy,'],
  ['i18n/en/methods/index.ts', './toy', '({', 'toy: toy(nouns),'],
  ['views/methods/index.ts', './toy/view', '> = {', 'toy,'],
];

function buildWithToy(copy) {
  for (const path of [
    'src',
    'public',
    'index.html',
    'tsconfig.json',
    'package.json',
    'vite.config.ts',
    'scripts',
    'LICENSE',
    'dist/cli',
  ])
    cpSync(path, join(copy.path, path), { recursive: true });
  cpSync('test/fixtures/toy-method', join(copy.path, 'src'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy.path, 'node_modules'), 'junction');
  const portuguese = [
    'i18n/pt-BR/methods/index.ts',
    '../../en/methods/toy',
    '({',
    'toy: toy(NOUNS.plain),',
    "import { NOUNS } from '../../en/nouns';",
  ];
  for (const [path, from, list, entry, more = ''] of [...REGISTRIES, portuguese]) {
    const source = readFileSync(join('src', path), 'utf8');
    copy.write(
      join('src', path),
      `import { toy } from '${from}';${more}${source.replace(list, list + entry)}`,
    );
  }
  for (const [tool, ...words] of [
    ['typescript/bin/tsc'],
    ['vite/bin/vite.js', 'build', '--logLevel', 'error'],
  ])
    execFileSync(process.execPath, [resolve('node_modules', tool), ...words], {
      cwd: copy.path,
      stdio: 'inherit',
    });
}

test('a method with its own event, row values, curve and panel needs no change to shared code', async ({
  page,
  cleanUp,
}) => {
  const copy = scratchFolder();
  cleanUp(copy.remove);
  buildWithToy(copy);
  const { url, stop } = await serveApp(join(copy.path, 'dist/cli/main.js'));
  cleanUp(stop);
  const app = new App(page, url);
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const fillText = Reflect.get(prototype, 'fillText');
    window.drawn = new Set();
    prototype.fillText = function (text, ...position) {
      window.drawn.add(text);
      fillText.call(this, text, ...position);
    };
  });
  await app.open('#algorithm=toy&at=7.0');
  await expect(app.narration).toHaveText('Ballot 1 is cast.');
  // The first district has three stations, of which one wins.
  expect(await app.selectedColumns()).toHaveLength(1);
  expect(await page.evaluate(() => [...window.drawn].filter((text) => text.startsWith('−')))).toEqual(['−2']);
  await app.click('Step forward');
  await expect(page.getByRole('region', { name: 'Method' })).toContainText(
    /let each row vote.*Ballots so far: 2/,
  );
  await expect(page.getByTestId('matrix')).toContainText('columns that lost');
  await expect(page.getByTestId('cost-curve')).toContainText('last poll');
  await expect(page.locator('path.extra-0')).toHaveAttribute('d', /L/);
  await app.runToEnd();
  const best = await app.bestCost.getAttribute('data-value');

  await app.open('#tab=compare&algorithm=toy&a.seed=1&b.seed=2');
  await app.click('Jump to first difference');
  await expect(page.getByRole('region', { name: 'Where they diverge' })).toBeVisible();
  await expect(page.getByTestId('lane-b')).toContainText(/Ballot \d+ is cast.*columns that lost/);
  await app.runToEnd();
  await expect(page.getByTestId('lane-a').getByTestId('best-cost')).toHaveAttribute('data-value', best);
  await expect(page.getByTestId('verdict')).toContainText(/wins|tie/);
});
