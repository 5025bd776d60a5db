import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const APP_FOLDER = fileURLToPath(new URL('../app', import.meta.url));

/** The page's copy of HiGHS, whatever its hash. If there is none, only the run that loads it should fail. */
export function highsUrl(): string {
  const assets = join(APP_FOLDER, 'assets');
  const names = existsSync(assets) ? readdirSync(assets) : [];
  const name = names.find((found) => /^highs-.+\.wasm$/.test(found)) ?? 'highs.wasm';
  return pathToFileURL(join(assets, name)).href;
}
