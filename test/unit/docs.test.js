// The manual against the product. field.test.js reads the file examples that have a format's name above them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { optionName } from '../../src/core/options';
import { signedRank } from '../../src/experiment/signed-rank';
import { readAnswer } from '../../src/formats/answers/answer';
import { FORMAT_IDS } from '../../src/formats/problems';
import { ALGORITHMS } from '../../src/solvers/registry';
import { SETTING_KEYS, SETTINGS } from '../../src/solvers/settings';
import { command, scratchFolder } from '../support/command';
import { loadInstance } from '../support/instances';
import { read, told } from '../support/reading';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const FENCED = /^ *```.*\n([^]*?)^ *```$/gm;
const INLINE = /`([^`]+)`/g;
const OUR_COMMAND = /^(?:setcover-lab|node dist\/cli\/main\.js)(?= |$)/;

const textOf = (page) => readFileSync(page, 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
const blocksOf = (page) => found(textOf(page), FENCED);
const proseOf = (page) => textOf(page).replace(FENCED, '');
const codeOf = (page) =>
  [...blocksOf(page).flatMap((block) => block.split('\n')), ...found(proseOf(page), INLINE)].map((code) =>
    code.replace(/^\s*\$ /, '').trim(),
  );
const tableRowsOf = (page) =>
  found(proseOf(page), /^\|(.*)\|$/gm).map((row) => row.split('|').map((cell) => cell.trim()));
/** What `faultsOf` finds on any page, each with the page's name. */
const onAllPages = (faultsOf) => PAGES.flatMap((page) => faultsOf(page).map((fault) => `${page}: ${fault}`));

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  found(proseOf(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test('every relative link, picture and anchor leads somewhere', () => {
  const linksOf = (page) =>
    found(proseOf(page).replace(INLINE, ''), /(?:\]\(|\b(?:src|href)=")([^\s)"]+)/g).filter(
      (link) => !/^[a-z]+:/.test(link),
    );
  expect(linksOf('README.md')).toContain('docs/algorithms.md');
  expect(onAllPages((page) => linksOf(page).filter((link) => !resolves(page, link)))).toEqual([]);
});

test('every npm script that is named exists', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  const named = (page) => found(textOf(page), /npm run\s+(?:-\S+\s+)*([\w:-]*\w)/g);
  expect(named('docs/command-line.md')).toContain('build');
  expect(onAllPages((page) => named(page).filter((name) => !(name in scripts)))).toEqual([]);
});

test('the manual has all the flags of the command, and no others', () => {
  const accepted = [[], ['info'], ['check'], ['solve']].flatMap((words) =>
    found(command(...words, '--help').stdout, /^ {2}(?:-\w, )?(--[\w-]+)/gm),
  );
  // Code that begins in any other way belongs to another program.
  const flagsOf = (page) =>
    codeOf(page)
      .filter((code) => OUR_COMMAND.test(code) || /^(--|(info|check|solve) )/.test(code))
      .flatMap((code) => found(code, /(?<!\S)(--[a-z][\w-]*)/g));
  expect(new Set(flagsOf('docs/command-line.md'))).toEqual(new Set(accepted));
  expect(onAllPages((page) => flagsOf(page).filter((flag) => !accepted.includes(flag)))).toEqual([]);
});

test.each(SETTING_KEYS)('the table of options has the values and the default of %s', (key) => {
  const { accepts, default: initial } = SETTINGS[key];
  const [, values, usual] = tableRowsOf('docs/command-line.md').find(
    ([option]) => option === `\`--${optionName(key)}\``,
  );
  const spelled = (number) => number.toLocaleString('en', { maximumFractionDigits: 6 });
  expect(found(values, INLINE)).toEqual(expect.arrayContaining([...accepts.words]));
  if (accepts.range)
    expect(/^\S+ to [\d,]*\d/.exec(values)?.[0]).toBe(
      `${spelled(accepts.range.min)} to ${spelled(accepts.range.max)}`,
    );
  if (initial !== null) expect(usual.replaceAll('`', '')).toBe(String(initial));
});

test('every algorithm has a section, and every format is named', () => {
  const sections = found(proseOf('docs/algorithms.md'), /^#+ .*`(.+)`$/gm);
  expect(new Set(sections)).toEqual(new Set(ALGORITHMS));
  const named = [
    ...found(proseOf('docs/file-formats.md'), /`(?:--format )?([a-z-]+)`/g),
    ...blocksOf('docs/file-formats.md').flatMap((block) => block.split('\n')[0].split(/ {2,}/)),
  ];
  expect(FORMAT_IDS.filter((format) => !named.includes(format))).toEqual([]);
});

const folder = scratchFolder();
afterAll(folder.remove);

test.each(['README.md', 'docs/command-line.md'])('the example commands of %s work as shown', (page) => {
  // After a prompt, the lines up to the next prompt are the output.
  const examples = blocksOf(page).flatMap((block) =>
    block.startsWith('$ ')
      ? [...block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, line, output]) => ({ line, output }))
      : block.split('\n').map((line) => ({ line: line.replace(/ +#.*/, '') })),
  );
  const withoutTime = (output) => output.replace(/(seconds\W+)[\d.]+/i, '$1');
  const files = new Map();
  for (const { line, output } of examples) {
    const [, content, name] = /^echo "(.*)" > (\S+)$/.exec(line) ?? [];
    if (name) files.set(name, folder.write(name, content));
    const words = line.replace(OUR_COMMAND, '').trim().split(/ +/);
    if (!OUR_COMMAND.test(line) || !['info', 'check', 'solve'].includes(words[0])) continue;
    const { status, stdout, stderr } = command(...words.map((word) => files.get(word) ?? word));
    expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: '' });
    if (output !== undefined) expect(withoutTime(stdout)).toBe(withoutTime(output));
  }
  expect(files.size).toBeGreaterThan(0);
});

test.each([
  ['p ds', undefined, 'dominating', '1:12 1:123 1:23'],
  ['name,kind', undefined, 'points', '12:12'],
  [',North', 4, 'distances', '4:1 5:2'],
  ['site,district', 9, 'pairs', '1:12'],
])('the file example that begins “%s” is recognised', (start, radius, format, columns) => {
  const outcome = read(
    blocksOf('docs/file-formats.md').find((block) => block.startsWith(start)),
    radius,
  );
  expect([outcome.format, told(outcome)]).toEqual([format, columns]);
});

test('each example of an answer means columns 4, 5 and 6', () => {
  const instance = loadInstance('test/fixtures/field/for-check.dat');
  const [, section] = proseOf('docs/file-formats.md').split(/^## (?:Answers|Limits)$/m);
  const answers = found(section, /^\| (`[^`]+`(?: · `[^`]+`)*) +\|/gm).flatMap((cell) => found(cell, INLINE));
  expect(answers).toHaveLength(11);
  for (const answer of answers) expect(readAnswer(instance, answer).columns, answer).toEqual([3, 4, 5]);
});

test('the example of the signed-rank test has the p-value that the manual gives', () => {
  const [, differences, p] = /^([-\d ]+)\n```\s+Our exact p-value is ([\d.]*\d)/m.exec(
    textOf('docs/algorithms.md'),
  );
  expect(signedRank(differences.split(' ').map(Number)).p.toFixed(3)).toBe(p);
});
