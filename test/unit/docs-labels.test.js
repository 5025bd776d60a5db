// In the manual, bold is only for a label exactly as the page shows it, so a renamed button fails here.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { english } from '../../src/i18n/en';
import { portuguese } from '../../src/i18n/pt-BR';

const DOCUMENTS = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);

/** Code is matched too, so that asterisks inside it are passed over. */
const CODE_OR_BOLD = /```.*?```|`[^`]*`|\*\*(.+?)\*\*/gs;

const boldTextsIn = (markdown) =>
  [...markdown.matchAll(CODE_OR_BOLD)]
    .filter(([, bold]) => bold)
    .map(([, bold]) => bold.replaceAll('`', '').replaceAll(/\s+/g, ' '));

const leavesOf = (value) =>
  value && typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [value];

/** A label with numbers, such as "Count from 0", may come from a function of those numbers. */
function gives(message, label) {
  if (typeof message !== 'function') return message === label;
  const numbers = label.match(/\d+/g)?.map(Number);
  try {
    return numbers !== undefined && message(...numbers) === label;
  } catch {
    // This function takes something other than numbers.
    return false;
  }
}

function unknownLabels(markdown, language) {
  const messages = leavesOf(language);
  return boldTextsIn(markdown).filter((label) => !messages.some((message) => gives(message, label)));
}

test.each(['README.md', ...DOCUMENTS])('every bold text in %s is a label of the page', (path) => {
  const language = path.startsWith('docs/pt-BR/') ? portuguese : english;
  expect(unknownLabels(readFileSync(path, 'utf8'), language)).toEqual([]);
});

test('the pages of both languages are checked', () => {
  for (const path of ['docs/teaching.md', 'docs/pt-BR/primeiros-passos.md']) {
    expect(DOCUMENTS).toContain(path);
    expect(boldTextsIn(readFileSync(path, 'utf8')).length).toBeGreaterThan(10);
  }
});

test('a label must be whole, exact and in the right language', () => {
  const right =
    '**Run to\nend**, **Built now**, **Count from 0**, **Copy `<iframe>` to embed**, `a ** b ** c`';
  expect(unknownLabels(right, english)).toEqual([]);
  const wrong = ['Run to the end', 'run to end', 'Was it luck?', 'Count from 0 up', 'Ir até o fim'];
  expect(unknownLabels(wrong.map((label) => `**${label}**`).join(' '), english)).toEqual(wrong);
  expect(unknownLabels('**Ir até o fim** ou **Run to end**', portuguese)).toEqual(['Run to end']);
});
