import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { expect, test } from './fixtures.js';

/** Read from the source, and so independent of how the build finds them. */
function librariesOfPage() {
  const files = readdirSync('src', { recursive: true }).filter(
    (name) => /\.(tsx?|css)$/.test(name) && !name.startsWith(`cli${sep}`),
  );
  const names = files.flatMap(
    (name) =>
      readFileSync(`src/${name}`, 'utf8').match(/(?<=(?:from |url\()')(?:@[\w-]+\/)?\w[\w-]*(?=['/])/g) ?? [],
  );
  // The package d3 only gathers its modules, and none of its own code is in the page.
  return [...new Set(names)].flatMap((name) => (name === 'd3' ? ['d3-scale', 'd3-ease'] : name));
}

for (const path of ['', 'single'])
  test(`/${path} shows the licence of each library that it includes`, async ({ app, page, host }) => {
    await host({}, path);
    await app.open();
    await app.instanceName.click();
    await app.click('Licences');
    const shown = await page.getByRole('region', { name: 'Licences' }).textContent();
    const libraries = librariesOfPage();
    expect(libraries).toEqual(
      expect.arrayContaining(['@e965/xlsx', '@fontsource-variable/inter', 'highs', 'react']),
    );
    const noticeOf = (folder) =>
      readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, 'utf8');
    const plain = (text) => text.replaceAll(/\s+/g, ' ').trim();
    const folders = ['.', ...libraries.map((name) => `node_modules/${name}`)];
    expect(folders.filter((folder) => !plain(shown).includes(plain(noticeOf(folder))))).toEqual([]);
  });
