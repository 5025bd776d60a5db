import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder, serveApp } from '../support/command.js';
import { expect, test, TRIANGLE } from './fixtures.js';

const run = (line, folder) => execSync(line, { cwd: folder.path, encoding: 'utf8', stdio: 'pipe' });

/** Installs globally, but into a folder of its own, and then uses the command from there. */
async function installAndUse({ app, cleanUp }, source) {
  const home = scratchFolder();
  cleanUp(home.remove);
  run(`npm install --global --prefix . --prefer-offline --no-audit "${source}"`, home);
  const command = join(home.path, process.platform === 'win32' ? '' : 'bin', 'setcover-lab');
  home.write(TRIANGLE.name, TRIANGLE.content);
  const solved = run(`"${command}" solve ${TRIANGLE.name} --algorithm exact --json`, home);
  expect(JSON.parse(solved)).toMatchObject({ cost: 2.03, provenOptimal: true });

  const server = await serveApp(
    join(run('npm root --global --prefix .', home).trim(), 'setcover-lab/dist/cli/main.js'),
  );
  cleanUp(server.stop);
  app.url = server.url;
  await app.open();
  await app.runToEnd();
  await expect(app.bestCost).toHaveAttribute('data-value', '37');
}

test('installed from npm pack, the command solves a file and serves the app', async ({ app, cleanUp }) => {
  // Packed from a copy without scripts, since a rebuild here would pull the app from under the other tests.
  const copy = scratchFolder();
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  copy.write('package.json', JSON.stringify(manifest));
  cpSync('dist', join(copy.path, 'dist'), { recursive: true });
  await installAndUse({ app, cleanUp }, join(copy.path, run('npm pack --silent', copy).trim()));
  copy.remove();
});

test('installed from a git URL, it does the same', async ({ app, cleanUp }) => {
  test.skip(!existsSync('.git'), 'This is not a git checkout.');
  test.slow();
  await installAndUse({ app, cleanUp }, `git+${pathToFileURL('.').href.replace(/\/$/, '')}`);
});
