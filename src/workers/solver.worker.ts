import { allowFileTransfer } from './file-transfer';
import { exposeWatched } from './life-lock';
import { createSolverApi } from './solver-api';

allowFileTransfer();
exposeWatched(createSolverApi());
