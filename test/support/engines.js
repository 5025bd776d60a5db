import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, HOW_TO_GET_CHROMIUM } from './chromium.js';
import { inWindowsPrograms, namedBy, newest, onPath } from './programs.js';

const findFirefox = () =>
  namedBy('FIREFOX_BIN') ??
  newest([
    ...onPath('firefox', 'firefox-esr'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...inWindowsPrograms('Mozilla Firefox/firefox.exe'),
  ]);

const foldersIn = (root, pattern) =>
  (existsSync(root) ? readdirSync(root) : [])
    .filter((name) => pattern.test(name))
    .map((name) => join(root, name));

function findWebKit() {
  const [path] = onPath('WebKitWebDriver');
  const miniBrowser = [...foldersIn('/usr/lib', /-linux-gnu/), '/usr/lib', '/usr/libexec']
    .flatMap((root) => foldersIn(root, /^webkit2?gtk-/))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(existsSync);
  const hasScreen = ['xvfb-run', 'xauth'].every((name) => onPath(name).length > 0);
  return path && miniBrowser && hasScreen ? { path, miniBrowser } : undefined;
}

const ENGINES = [
  { name: 'Chromium', find: findChromium, howToGet: HOW_TO_GET_CHROMIUM },
  {
    name: 'Firefox',
    find: findFirefox,
    howToGet: 'Install Firefox (Debian: apt install firefox-esr), or set FIREFOX_BIN.',
  },
  {
    name: 'WebKit',
    find: findWebKit,
    howToGet: 'It is driven on Linux only (Debian: apt install webkit2gtk-driver xvfb xauth).',
  },
];

/** Each engine with its `browser`, if it has one here. Under REQUIRE_ALL_ENGINES a missing one is an error. */
export function findEngines() {
  const engines = ENGINES.map(({ name, find, howToGet }) => ({ name, howToGet, browser: find() }));
  const missing = engines.filter(({ browser }) => !browser);
  if (process.env.REQUIRE_ALL_ENGINES && missing.length > 0)
    throw new Error(missing.map(({ name, howToGet }) => `${name} is required. ${howToGet}`).join('\n'));
  return engines;
}
