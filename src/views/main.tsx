import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createLab } from '../state/lab';
import { browserAddress } from '../state/saved/address';
import { browserStorage } from '../state/saved/database';
import { browserPool } from '../workers/browser';
import { App } from './App';
import { LabContext } from './lab';
import './styles/index.css';

const root = document.getElementById('root');
if (root) {
  const pool = browserPool();
  pool.warmUp().catch(() => undefined);
  const lab = await createLab({
    pool,
    storage: browserStorage(),
    address: browserAddress(window),
    session: () => sessionStorage,
  });
  createRoot(root).render(
    <StrictMode>
      <LabContext value={lab}>
        <App />
      </LabContext>
    </StrictMode>,
  );
}
