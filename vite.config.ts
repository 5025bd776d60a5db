import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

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

/** Vite lists the licences of what the main script imports, which leaves out the font, HiGHS and SheetJS. */
const unlistedLicences: Plugin = {
  name: 'unlisted-licences',
  generateBundle() {
    for (const [name, folder] of Object.entries({
      inter: '@fontsource-variable/inter',
      highs: 'highs',
      sheetjs: '@e965/xlsx',
    })) {
      this.emitFile({
        type: 'asset',
        fileName: `license-${name}.txt`,
        source: readFileSync(`node_modules/${folder}/LICENSE`),
      });
    }
  },
};

const page: ViteUserConfig = {
  base: './',
  plugins: [react(), unlistedLicences],
  worker: { plugins: () => [trimHighs()] },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'licenses.md' },
  },
  test: {
    include: ['test/unit/**/*.test.{js,jsx}'],
    testTimeout: 60_000,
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

/** The page again, with its scripts, workers, font, icon and HiGHS all inside one file. */
const singleFile: ViteUserConfig = {
  publicDir: false,
  plugins: [
    react(),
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
          withHighsOutsideScript(readFileSync('dist/index.html', 'utf8')),
        );
        rmSync('dist/index.html');
      },
    },
  ],
  worker: page.worker,
  build: { outDir: 'dist', emptyOutDir: false },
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
