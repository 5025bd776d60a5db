import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createLab, type Lab } from '../state/lab';
import { browserAddress } from '../state/links/address';
import { browserStorage } from '../state/storage/database';
import { browserPool } from '../workers/browser';
import { App } from './App';
import { Embedded } from './embed/Embedded';
import { createEmbeddedLab } from './embed/embedded-lab';
import { isEmbedding } from './embed/link';
import { LabContext } from './lab';
import './styles/index.css';
import { namesInEveryLanguage } from './text';

function fail(error: unknown): void {
  window.startWatch?.fail(error);
  reportError(error);
}

function createFullLab(): Promise<Lab> {
  const pool = browserPool();
  pool.warmUp().catch(() => undefined);
  return createLab({
    pool,
    storage: browserStorage(),
    address: browserAddress(window),
    session: () => sessionStorage,
    namesOf: namesInEveryLanguage,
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
  const lab = await (isEmbedded ? createEmbeddedLab() : createFullLab());
  createRoot(root, { onUncaughtError: fail }).render(
    <StrictMode>
      <LabContext value={lab}>{isEmbedded ? <Embedded /> : <App />}</LabContext>
    </StrictMode>,
  );
}

const container = document.getElementById('root');
if (container && window.startWatch?.begin() !== false) start(container).catch(fail);
