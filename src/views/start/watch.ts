// Built by itself, as a classic script in old syntax, so that it runs where the app cannot: see vite.config.ts.
import { explain, type Cause } from './explain';
import { missingFeatures } from './features';

declare global {
  interface Window {
    /** Undefined if this script did not load. The app must still start then. */
    startWatch?: {
      /** Called when the app's script runs. Returns false if the app must not start. */
      begin(): boolean;
      fail(error: unknown): void;
      failToLoad(): void;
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

  /** At `load` the app's script has either run or failed, so no timeout is needed. */
  function review(): void {
    if (hasBegun) {
      if (!getComputedStyle(root).getPropertyValue('--page')) fail('style');
    } else if (thrown && !isMissing)
      fail(thrown.error instanceof SyntaxError ? 'syntax' : 'error', thrown.message);
    else if (script && location.protocol === 'file:') fail('disk');
    else fail('script', script?.src);
  }

  window.addEventListener('error', (event) => (thrown = event));
  // If the script is missing, any thrown error came from another script.
  script?.addEventListener('error', () => (isMissing = true));
  window.addEventListener('load', review);
  window.startWatch = {
    begin() {
      hasBegun = true;
      return !hasFailed;
    },
    fail: (error) => fail('error', String(error)),
    failToLoad: () => fail('script'),
  };
  const missing = missingFeatures();
  if (missing.length > 0) fail('feature', missing.join(', '));
}

const container = document.getElementById('root');
if (container) watchStart(container);
