import { expose } from 'comlink';
import { allowFileTransfer } from './file-transfer';
import { holdLifeLock } from './life-lock';
import { createSolverApi } from './solver-api';

holdLifeLock();
allowFileTransfer();
expose(createSolverApi());
