import { OLDEST_BROWSERS } from '../../core/browsers.ts';

const { chrome, firefox, safari } = OLDEST_BROWSERS;

/** Shown when the app itself is not running, so these are not among its `Messages`. */
export const start = {
  waiting:
    "The page is still loading. If this message stays, reload the page. If that does not help, its scripts may be missing or blocked: the server’s Content-Security-Policy must allow script-src 'self' (or 'unsafe-inline' for setcover-lab.html).",
  failed: 'Set Cover Lab could not start.',
  causes: {
    feature:
      'This browser does not have a feature that the page needs. Update the browser, or use another one.',
    syntax:
      'This browser could not read the page’s code. Update the browser, or use another one. If it is up to date, the page’s files may be damaged: get a new copy.',
    disk: 'This browser does not run index.html from a disk. Open setcover-lab.html instead, which has everything in one file, or put this folder on a web server.',
    script:
      'The page’s script is missing, incomplete or blocked. Check your connection and reload the page. If that does not help, get a new copy, or ask the site’s administrator to check that all the files are on the server.',
    style:
      "The page’s style sheet is missing or blocked. Reload the page. If that does not help, ask the site’s administrator to check that all the files are on the server, and that its Content-Security-Policy allows style-src 'self' 'unsafe-inline'.",
    error:
      'An error occurred while the page was opening. Reload the page. If that does not help, remove everything after # from the address, or open the page in a private window.',
  },
  browsers: `Supported browsers: Chrome or Edge ${chrome}, Firefox ${firefox}, Safari ${safari}, and newer versions.`,
  detail: 'Technical details:',
};

export type StartWords = typeof start;
