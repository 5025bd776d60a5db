import { expose } from 'comlink';
import { holdLifeLock } from './life-lock';
import { workbookApi } from './workbook-api';

holdLifeLock();
expose(workbookApi);
