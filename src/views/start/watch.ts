// Built by itself, as a classic script in old syntax, so that it runs where the app cannot: see vite.config.ts.
import { explain, type Cause } from './explain';
import { missingFeatures } from './features';

declare global {
  interface Window {
    /** Absent if this script was not loaded, which is no reason for the app not to start. */
    startWatch?: {
      /** The app's script has been loaded and run. False if it should go no further. */
      begin(): boolean;
      fail(error: unknown): void;
    };
  }
}

const LONGEST_DETAIL = 300;

function watchStart(root: HTMLElement): void {
  let hasBegun = false;
  let hasFailed = false;
  let isMissing = false;
  let thrown: ErrorEvent | undefined;
  const script = document.querySelector<HTMLScriptElement>('script[type=module][src*="assets/"]');

  function fail(cause: Cause, detail = ''): void {
    if (!hasFailed) explain(root, cause, detail.slice(0, LONGEST_DETAIL));
    hasFailed = true;
  }

  /** By the time of `load` the script has run if it ever will, so no time limit has to guess. */
  function review(): void {
    if (hasBegun) {
      if (!getComputedStyle(root).getPropertyValue('--page')) fail('style');
    } else if (thrown && !isMissing)
      fail(thrown.error instanceof SyntaxError ? 'syntax' : 'error', thrown.message);
    else if (script && location.protocol === 'file:') fail('disk');
    else fail('script', script?.src);
  }

  window.addEventListener('error', (event) => (thrown = event));
  // Then whatever was thrown came from some other script.
  script?.addEventListener('error', () => (isMissing = true));
  window.addEventListener('load', review);
  window.startWatch = {
    begin() {
      hasBegun = true;
      return !hasFailed;
    },
    fail: (error) => fail('error', String(error)),
  };
  const missing = missingFeatures();
  if (missing.length > 0) fail('feature', missing.join(', '));
}

const container = document.getElementById('root');
if (container) watchStart(container);
