import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** The texts of a language's source files, without the code and the comments around them. */
function textsOf(language) {
  const folder = `src/i18n/${language}`;
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => {
      const source = readFileSync(`${folder}/${name}`, 'utf8').replaceAll(
        /^import [^;]*;|\/\*.*?\*\/|\/\/ .*$/gm,
        '',
      );
      return source.match(/'[^'\n]*'|`[^`]*`/g) ?? [];
    })
    .map((text) => text.replaceAll(/\$\{[\w.()]*\}/g, ''));
}

test.each([
  ['en', /\b(dear(er|est)?|mend(s|ed)?|parted|(they|never|do|lanes) part|account|no one)\b|\bparent [AB]\b/i],
  ['pt-BR', /\b(Tocar|Assistir|pistas?|(primeira|melhor) melhoria|Sem sorte|pai [AB])\b|\d\s%/i],
])('%s avoids the words that its readers stumble over', (language, avoided) => {
  const texts = textsOf(language);
  expect(texts.length).toBeGreaterThan(500);
  expect(texts.filter((text) => avoided.test(text))).toEqual([]);
});
