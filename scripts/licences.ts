// Collects the licence notices of every package that ends up in the page, its workers included.
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** The typeface comes in through CSS, so no script names it. */
const TYPEFACE = 'node_modules/@fontsource-variable/inter';

const REMARKS: Record<string, string | undefined> = {
  '@e965/xlsx': 'SheetJS Community Edition, republished on npm by a third party',
  highs: 'HiGHS credits the code that it includes in its own THIRD_PARTY_NOTICES.md',
};

function noticeOf(folder: string) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<
    string,
    string
  >;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)\b/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file`);
  return {
    title: [`${name} ${version}`, REMARKS[name]].filter(Boolean).join(': '),
    text: files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim()).join('\n\n'),
  };
}

export function collectLicences() {
  const folders = new Set([TYPEFACE]);

  const plugin = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder] = /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });

  /** Ours comes first. Packages with the same notice share one copy of it. */
  function text(): string {
    const titles = new Map<string, Set<string>>();
    const others = [...folders].map(noticeOf).toSorted((a, b) => a.title.localeCompare(b.title, 'en'));
    for (const notice of [noticeOf('.'), ...others])
      titles.set(notice.text, (titles.get(notice.text) ?? new Set<string>()).add(notice.title));
    const rule = '='.repeat(40);
    return Array.from(titles, ([notice, names]) => [rule, ...names, rule, '', notice, ''].join('\n')).join(
      '\n',
    );
  }

  return { plugin, text };
}
