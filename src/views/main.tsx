import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createLab, type Lab } from '../state/lab';
import { browserAddress } from '../state/links/address';
import { browserStorage } from '../state/storage/database';
import type { Language } from '../state/work';
import { browserPool } from '../workers/browser';
import { App } from './App';
import { idle, prefetch } from './deferred/prefetch';
import { Embedded } from './embed/Embedded';
import { createEmbeddedLab } from './embed/embedded-lab';
import { isEmbedding } from './embed/link';
import { LabContext } from './lab';
import './styles/index.css';
import { BROWSER_LANGUAGE, namesInEveryLanguage, WORDINGS } from './languages';

function fail(error: unknown): void {
  window.startWatch?.fail(error);
  reportError(error);
}

/** Waits for the user's language. If that does not arrive, the browser's will do, and the page offers to try again. */
async function loadLanguage(chosen: Language | undefined): Promise<boolean> {
  try {
    await WORDINGS[chosen ?? BROWSER_LANGUAGE].load().catch(WORDINGS[BROWSER_LANGUAGE].load);
    return true;
  } catch {
    window.startWatch?.failToLoad();
    return false;
  }
}

function createFullLab(mayStart?: Promise<void>): Promise<Lab> {
  return createLab({
    pool: browserPool({ mayStart }),
    storage: browserStorage(),
    address: browserAddress(window),
    session: () => sessionStorage,
    loadNames: namesInEveryLanguage,
  });
}

async function start(root: HTMLElement): Promise<void> {
  const isEmbedded = isEmbedding(location.hash);
  if (isEmbedded) document.documentElement.classList.add('embedded', 'fixed-layout');
  // An embedded page shows one link, and shares no state with the full page. So another link starts it anew.
  window.addEventListener('popstate', (event) => {
    if (!isEmbedded && !isEmbedding(location.hash)) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  // The opening picture needs no solver, and should not share a slow line with one. A link's step may need it.
  const isLink = location.hash !== '';
  let noteShown = () => {};
  const shown = new Promise<void>((resolve) => (noteShown = resolve));
  const lab = await (isEmbedded ? createEmbeddedLab() : createFullLab(isLink ? undefined : shown));
  if (!(await loadLanguage(lab.work.useStore.getState().language))) return;
  createRoot(root, { onUncaughtError: fail }).render(
    <StrictMode>
      <LabContext value={lab}>{isEmbedded ? <Embedded /> : <App />}</LabContext>
    </StrictMode>,
  );
  if (!isLink) await idle();
  noteShown();
  await prefetch(lab.pool, isEmbedded);
}

const container = document.getElementById('root');
if (container && window.startWatch?.begin() !== false) start(container).catch(fail);
