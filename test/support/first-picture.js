import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** In bytes of gzipped script and style. */
export const FIRST_PICTURE_LIMIT = 300_000;

/** Whether the opening view may wait for this script or style sheet. A test holds back all the others. */
export const isNeededFirst = (path, language) =>
  !/\/(bundle|\w+\.worker)-/.test(path) && !path.includes(language === 'en' ? '/pt-BR-' : '/en-');

/** Of files in dist/app, at gzip's usual level. */
export const gzippedSize = (paths) =>
  [...new Set(paths)].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app/${path}`)).length, 0);
