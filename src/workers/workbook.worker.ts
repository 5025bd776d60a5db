import { exposeWatched } from './life-lock';
import { workbookApi } from './workbook-api';

exposeWatched(workbookApi);
