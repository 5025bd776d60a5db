// These functions run in the browser, from their source text, before any of the app's own code.

/** Runs in the page and in each worker. */
function watchErrors(report) {
  const { error } = console;
  console.error = (...parts) => {
    report(`console error: ${parts.map(String).join(' ')}`);
    error(...parts);
  };
  // Captured, since a script or picture that fails to load does not let its error bubble.
  const onError = ({ message, target }) => report(`uncaught error: ${message ?? target.src ?? target.href}`);
  self.addEventListener('error', onError, true);
  self.addEventListener('unhandledrejection', ({ reason }) => report(`unhandled rejection: ${reason}`));
}

/** The app's workers are made from blobs, which lets the watch be put in front of their code. */
function watchWorkers(report, watch) {
  const prelude = `postMessage({ watched: true }); (${watch})((fault) => postMessage({ watched: true, fault }));`;
  window.Blob = new Proxy(Blob, {
    construct: (Native, [parts, options]) =>
      new Native(options?.type?.includes('javascript') ? [prelude, ...parts] : parts, options),
  });
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      let isWatched = false;
      this.addEventListener('message', (event) => {
        if (event.data?.watched) {
          isWatched = true;
          event.stopImmediatePropagation();
          if (event.data.fault) report(`worker's ${event.data.fault}`);
        } else if (!isWatched) report('a worker runs unwatched');
      });
    }
  };
}

/** A panel counts even if it is gone again by the end of the test. */
function watchPanels(report) {
  new MutationObserver(() => {
    const parts = [...document.querySelectorAll('body > :not(script)')];
    const panel =
      document.querySelector('.failure') ??
      parts.find(({ textContent }) => textContent.includes('could not be drawn'));
    if (panel) report(`error panel: ${panel.textContent}`);
  }).observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ['class'] });
}

/** Session storage outlasts a reload. */
function record(fault) {
  const faults = new Set(JSON.parse(sessionStorage.getItem('faults')));
  sessionStorage.setItem('faults', JSON.stringify([...faults.add(fault)]));
}

export function takeFaults() {
  const faults = JSON.parse(sessionStorage.getItem('faults')) ?? [];
  sessionStorage.removeItem('faults');
  return faults;
}

export const FAULT_WATCH = `(${watchErrors})(${record});
(${watchWorkers})(${record}, ${watchErrors});
(${watchPanels})(${record});`;
