// Lets `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

/** An install writes both lock files, in either order, so allow for a delay. */
const SLACK_MILLISECONDS = 10_000;
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isStale =
  changedAt('node_modules/.package-lock.json') + SLACK_MILLISECONDS < changedAt('package-lock.json');

if (isStale || !existsSync('node_modules/vite')) {
  // A global install or a dry run would pass its settings on to this install.
  const local = '--global=false --location=project --prefix . --dry-run=false';
  execSync(`npm ci --ignore-scripts --include=dev ${local}`, { stdio: ['ignore', 2, 2] });
}
