import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { build, type Plugin, type Rolldown } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { collectLicences } from './scripts/licences.ts';
import { OLDEST_BROWSERS } from './src/core/browsers.ts';
import { start as english } from './src/i18n/en/start.ts';
import { start as portuguese } from './src/i18n/pt-BR/start.ts';

const { chrome, firefox, safari } = OLDEST_BROWSERS;
const target = [`chrome${chrome}`, `edge${chrome}`, `firefox${firefox}`, `safari${safari}`, `ios${safari}`];

/** HiGHS is told where its binary is, so its own ways to find one would only add a second copy and a Node import. */
const trimHighs = (): Plugin => ({
  name: 'trim-highs',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('highs/build/highs.mjs')
      ? code
          .replace('new URL("highs.wasm",import.meta.url).href', '""')
          .replace('import("node:module")', '{}')
      : undefined,
});

const licences = collectLicences();

const licenceFile: Plugin = {
  name: 'licence-file',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: licences.text() });
  },
};

/** A classic script, unlike a module, also runs from a disk; and this one is in syntax that old browsers know. */
async function startWatchCode(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      write: false,
      target: 'es2015',
      lib: { entry: 'src/views/start/watch.ts', formats: ['iife'], name: 'unused' },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** All that can be said where no script runs. It cannot know of a failure, so it does not claim one. */
const WAITING = Object.entries({ en: english, 'pt-BR': portuguese })
  .map(([tag, words]) => `<p class="waiting" lang="${tag}">${words.waiting} ${words.browsers}</p>`)
  .join('');

/** Explains a failed start. In dist/app the script is a file, so that a policy may forbid inline scripts. */
const startWatch = (place: 'file' | 'inline'): Plugin => ({
  name: 'start-watch',
  async buildStart() {
    if (place === 'file' && this.environment.mode === 'build')
      this.emitFile({ type: 'asset', name: 'start.js', source: await startWatchCode() });
  },
  async transformIndexHtml(html, { bundle = {} }) {
    const file = Object.keys(bundle).find((name) => name.startsWith('assets/start-'));
    const watch = file ? `<script src="./${file}"></script>` : `<script>${await startWatchCode()}</script>`;
    // An inlined app comes last, so that a file that is slow to arrive, or cut short, still has something to show.
    const [app = ''] = (place === 'inline' && /<script type="module".*?<\/script>/.exec(html)) || [];
    return html
      .replace(app, '')
      .replace('<!-- waiting -->', WAITING)
      .replace('</body>', () => `${watch}${app}</body>`);
  },
});

const page: ViteUserConfig = {
  base: './',
  plugins: [react(), licences.plugin(), licenceFile, startWatch('file')],
  worker: { plugins: () => [trimHighs(), licences.plugin()] },
  build: {
    target,
    outDir: 'dist/app',
    // Before compression. The browser tests hold what the first picture waits for to 300 kB gzipped.
    chunkSizeWarningLimit: 750,
    // One style sheet keeps the rules in their order, whichever script arrives first.
    cssCodeSplit: false,
    // Preloading would save one round trip, but gives a browser one more failed request to remember.
    modulePreload: false,
  },
  test: {
    include: ['test/unit/**/*.test.{js,jsx}'],
    // The slowest test takes about 40 seconds on two cores, and twice that on a busy machine.
    testTimeout: 180_000,
    // By default one core is left idle, which on two cores is half.
    maxWorkers: '100%',
    // Nothing is made on import, so test files can share what is loaded and compiled.
    isolate: false,
    globalSetup: 'test/support/notice.js',
  },
};

/** WebKit takes many seconds over a script of several megabytes, so HiGHS lies beside it as plain text. */
function withHighsOutsideScript(html: string): string {
  const [literal, , url] = /(["'`])(data:application\/wasm;base64,[\w+/=]+)\1/.exec(html) ?? [];
  if (!literal) throw new Error('HiGHS is not in the single file');
  const holder = `<script type="text/plain" id="highs">${url}</script>`;
  return `${html.replace(literal, () => 'document.getElementById("highs").text')}${holder}\n`;
}

const withLicences = (html: string) =>
  `${html}<pre id="licences" hidden>${licences.text().replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>\n`;

/** The page again, with its scripts, workers, font, icon, licences and HiGHS all inside one file. */
const singleFile: ViteUserConfig = {
  publicDir: false,
  plugins: [
    react(),
    licences.plugin(),
    startWatch('inline'),
    viteSingleFile(),
    {
      name: 'name-single-file',
      transformIndexHtml: {
        order: 'pre',
        handler: (html) =>
          html.replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
      },
      writeBundle() {
        writeFileSync(
          'dist/setcover-lab.html',
          withLicences(withHighsOutsideScript(readFileSync('dist/index.html', 'utf8'))),
        );
        rmSync('dist/index.html');
      },
    },
  ],
  worker: page.worker,
  build: { target, outDir: 'dist', emptyOutDir: false },
};

// Everything is bundled, so the installed package has no dependencies.
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: ['src/cli/main.ts', 'src/cli/solver-thread.ts', 'src/cli/prover-thread.ts'],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const BUILDS: Record<string, ViteUserConfig | undefined> = { command, 'single-file': singleFile };

export default defineConfig(({ mode }) => BUILDS[mode] ?? page);
