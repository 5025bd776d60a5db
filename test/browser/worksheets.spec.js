import { readKey, solvePage } from '../support/naive-student.js';
import { printed } from '../support/pdf.js';
import { expect, MAIN_PATH, test } from './fixtures.js';

async function openWorksheet(app, [menu, entry] = ['Export', 'Worksheet']) {
  await app.click(menu);
  await app.click(entry);
  await app.page
    .getByTestId(/variant|answer-key/)
    .first()
    .waitFor();
}

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

const select = (page, label, value) => page.getByLabel(label, { exact: true }).selectOption(value);

/** Solves each student's page, compares that with its key, and returns the answers. */
function mark(pages) {
  const count = pages.length / 2;
  return pages.slice(0, count).map((page, index) => {
    expect(page).toContain(`Set covering: variant ${index + 1} `);
    expect(pages[count + index]).toContain(`Answer key: variant ${index + 1} `);
    const answers = solvePage(page);
    expect(readKey(pages[count + index], Object.keys(answers))).toEqual(answers);
    return answers;
  });
}

test('a naive student who reads only the printed pages gets the key of 200 variants', async ({
  app,
  page,
}) => {
  test.slow();
  await app.open();
  await openWorksheet(app);
  await type(page, 'Variants', '200');
  await expect(app.button('Print')).toBeDisabled();
  // Printing before all pages are there, as Ctrl+P can, still prints them all.
  const { pages, size, images } = await printed(page);
  expect([pages.length, size, images]).toEqual([400, [595, 842], 0]);
  const answers = mark(pages);
  expect(answers.filter((each) => each['First takes'] !== each['Best takes'])).toHaveLength(200);
  await expect(app.button('Print')).toBeEnabled();
});

test('the students’ pages print alone, with no link and no seed, and the choices are kept', async ({
  app,
  page,
}) => {
  await app.open();
  await openWorksheet(app);
  await type(page, 'Variants', '3');
  await type(page, 'Seed', '987654');
  await select(page, 'Paper', 'Letter');
  await select(page, 'Pages', 'Students only');
  const sheets = await printed(page);
  expect([sheets.pages.length, sheets.size, sheets.links]).toEqual([3, [612, 792], []]);
  expect(sheets.pages.join()).not.toMatch(/987654|Answer key|Set Cover Lab/);

  await type(page, 'Variants', '201');
  await expect(app.alert).toContainText('from 1 to the limit of 200');
  await app.press('Escape');
  await openWorksheet(app);
  await expect(page.getByLabel('Seed', { exact: true })).toHaveValue('987654');
  await app.reload();
  await openWorksheet(app);
  expect(await printed(page)).toEqual(sheets);

  await select(page, 'Pages', 'Key only');
  const keys = await printed(page);
  expect(keys.pages[0]).toContain('Seed 987654');
  expect(mark([...sheets.pages, ...keys.pages])).toHaveLength(3);
});

test('the links in a printed key open its steps for someone else', async ({ app, page, stranger }) => {
  await app.open();
  await openWorksheet(app);
  await type(page, 'Variants', '1');
  const { pages, links } = await printed(page);
  const [answers] = mark(pages);
  const firstOf = (label) => answers[label].split(', ')[0];
  const sentences = [
    `Added column ${firstOf('Picks, in order')}:`,
    `D = ${answers.D} .* E = ${answers.E}\\.`,
    `Removed column ${firstOf('Removed')} `,
    `column ${firstOf('Added, in order')}:`,
    `the (first|best) of ${answers.Tied.split(', ').length} that tie`,
    `Dropped column ${firstOf('Dropped, in order')},`,
    `${answers['Kept or undone']}: ${answers['New cost']} is .*than ${answers['Total cost']}`,
  ];
  expect(links).toHaveLength(sentences.length);
  const other = await stranger(links[0]);
  for (const [index, link] of links.entries()) {
    await other.page.goto(link);
    await expect(other.narration).toHaveText(new RegExp(sentences[index], 'i'));
  }
});

test(
  'the current instance is set in its own nouns, and the preview says what it cannot give',
  MAIN_PATH,
  async ({ app, page }) => {
    const notes = page.getByRole('dialog').getByRole('status');
    await app.open();
    await openWorksheet(app);
    await select(page, 'Instances', 'Current instance');
    await expect(notes).toContainText('first and best differ: 4 of 4');
    const { pages } = await printed(page);
    expect(pages[0]).toContain('Uncovered districts:');
    expect(mark(pages)[0]['Total cost']).toBe('49');

    await app.open('#sample=five');
    await expect(notes).toContainText(/differ: 0 of 4.*Kept: 0.*choose Generated/);
    await app.open('#generate.kind=random&generate.rows=30&generate.columns=60');
    await expect(notes).toContainText(
      'the limit is 12 rows and 12 columns. These variants are generated instead',
    );
    await expect(page.getByTestId('variant')).toHaveCount(4);
  },
);

/** Twelve rows, and columns that take many picks to cover them. */
function longFile(name, columns, columnName, rowName) {
  const lines = Array.from({ length: columns }, (_, column) => {
    const rows = Array.from({ length: 12 }, (__, row) => row).filter((row) => row % columns === column);
    return `${columnName(column)} (99.${80 + column}): ${rows.map(rowName).join(', ')}`;
  });
  return { name, content: lines.join('\n') };
}
const named = (start) => (index) => start + String.fromCodePoint(65 + index);
const LONG_FILES = [
  longFile(`${'long-'.repeat(40)}.txt`, 12, named('WAREHOUSE_'.repeat(9)), named('MUNICIPALITY_'.repeat(9))),
  longFile('many.txt', 12, named('Ww'), named('Municipality')),
  longFile('few.txt', 6, named('Warehouse_'), named('Municipality')),
];

/** The texts that pass a page's margins or their table cell. */
const spills = (page) =>
  page.locator('.sheet').evaluateAll((sheets) =>
    sheets.flatMap((sheet) => {
      const { right, bottom } = sheet.getBoundingClientRect();
      return [...sheet.querySelectorAll('h3, p, th, td, span, a')]
        .filter((element) => {
          const box = element.getBoundingClientRect();
          const isCut = element.scrollWidth > element.clientWidth + 1 && !element.matches('.truncated');
          return isCut || box.right > right - 40 || box.bottom > bottom - 30;
        })
        .map(({ textContent }) => textContent);
    }),
  );

for (const [locale, names, source, paper] of [
  ['en-US', ['Export', 'Worksheet'], 'Instances', 'Paper'],
  ['pt-BR', ['Exportar', 'Folha de exercícios'], 'Instâncias', 'Papel'],
])
  test.describe(locale, () => {
    test.use({ locale });
    test('nothing is cut off on either paper, however long the names', async ({ app, page }) => {
      await app.open();
      for (const file of ['generated', 'current', ...LONG_FILES]) {
        if (file.name) await app.load(file);
        await openWorksheet(app, names);
        await select(page, source, file.name ? 'current' : file);
        if (file.name) await expect(page.getByTestId('answer-key').first()).toContainText(file.name);
        for (const size of ['a4', 'letter']) {
          await select(page, paper, size);
          await expect(page.locator(`.${size} .sheet`)).toHaveCount(8);
          expect(await spills(page), `${file.name ?? file} on ${size}`).toEqual([]);
        }
        await app.press('Escape');
      }
    });
  });
