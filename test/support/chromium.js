import { chromium } from '@playwright/test';
import { inWindowsPrograms, namedBy, newest, onPath, printedVersion, versionBeside } from './programs.js';

export const HOW_TO_GET_CHROMIUM =
  'Install Chrome, Chromium or Edge (Debian: apt install chromium), or set CHROME_BIN.';

const versionOf = process.platform === 'win32' ? versionBeside : printedVersion;

const usualPlaces = () => [
  ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ...inWindowsPrograms('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
  chromium.executablePath(),
];

/** CHROME_BIN, or else the newest one installed, since users' browsers update themselves. */
export const findChromium = () => namedBy('CHROME_BIN', versionOf) ?? newest(usualPlaces(), versionOf);

const DISABLED_FEATURES = [
  // Even without a screen, every new window would draw its address bar's pop-ups: about a second of work a test.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // The flag replaces Playwright's own, so what keeps the browser steady and off the network is repeated.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,ThirdPartyStoragePartitioning',
  'AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion',
];

export function launchOptions(browser = findChromium()) {
  if (!browser) throw new Error(`No Chromium was found. ${HOW_TO_GET_CHROMIUM}`);
  return {
    executablePath: browser.path,
    args: ['--disable-quic', '--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
  };
}
