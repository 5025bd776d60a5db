import { chmodSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { findChromium } from '../support/chromium.js';
import { scratchFolder } from '../support/command.js';
import { findEngines } from '../support/engines.js';

describe.skipIf(process.platform === 'win32')('finding browsers', () => {
  let folder;
  function install(name, script) {
    const path = folder.write(name, `#!/bin/sh\n${script}\n`);
    chmodSync(path, 0o755);
    return path;
  }

  beforeEach(() => {
    folder = scratchFolder();
    vi.stubEnv('PATH', folder.path);
    for (const name of ['CHROME_BIN', 'FIREFOX_BIN', 'REQUIRE_ALL_ENGINES']) vi.stubEnv(name, undefined);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    folder.remove();
  });

  test('the newest Chromium that runs is used, unless CHROME_BIN names another', () => {
    const older = install('google-chrome', 'echo Google Chrome 999.0.9.1');
    const path = install('chromium', 'echo Chromium 1000.0.1.1 built on Debian 12.1');
    install('chromium-browser', 'echo Chromium 2000.0.1.1 needs its snap; exit 1');
    expect(findChromium()).toEqual({ path, version: '1000.0.1.1' });
    vi.stubEnv('CHROME_BIN', older);
    expect(findChromium()).toEqual({ path: older, version: '999.0.9.1' });
    vi.stubEnv('CHROME_BIN', `${older}-mistyped`);
    expect(findChromium).toThrow(/CHROME_BIN .* does not exist/);
  });

  test('a missing engine is an error only where all are required', () => {
    expect(findEngines()).toContainEqual(expect.objectContaining({ name: 'WebKit', browser: undefined }));
    vi.stubEnv('REQUIRE_ALL_ENGINES', '1');
    expect(findEngines).toThrow(/WebKit is required.*apt install webkit2gtk-driver/);
  });
});
