import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createLab } from '../state/lab';
import { browserAddress } from '../state/links/address';
import { browserStorage } from '../state/storage/database';
import { browserPool } from '../workers/browser';
import { App } from './App';
import { LabContext } from './lab';
import './styles/index.css';

function fail(error: unknown): void {
  window.startWatch?.fail(error);
  reportError(error);
}

async function start(root: HTMLElement): Promise<void> {
  const pool = browserPool();
  pool.warmUp().catch(() => undefined);
  const lab = await createLab({
    pool,
    storage: browserStorage(),
    address: browserAddress(window),
    session: () => sessionStorage,
  });
  createRoot(root, { onUncaughtError: fail }).render(
    <StrictMode>
      <LabContext value={lab}>
        <App />
      </LabContext>
    </StrictMode>,
  );
}

const container = document.getElementById('root');
if (container && window.startWatch?.begin() !== false) start(container).catch(fail);
