import { readWorkbook } from '../formats/tables/workbook';

export const workbookApi = { readWorkbook };

export type WorkbookApi = typeof workbookApi;
