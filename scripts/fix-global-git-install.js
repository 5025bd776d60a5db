// For `npm install -g <git URL>`, npm prepares a temporary clone with the global setting still on. That turns the
// package's folder into a link to the clone, which is then deleted. This puts an empty folder back for npm to fill.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
const clone = realpathSync('.');

if (isGlobal === 'true' && prefix && basename(clone).startsWith('git-clone')) {
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(folder) === clone) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
