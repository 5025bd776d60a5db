import type { Remote } from 'comlink';
import type { NamedOutcome } from '../formats/files';
import { finishReading, type Libraries } from '../formats/libraries';
import type { Outcome } from '../formats/outcome';
import type { FormatId } from '../formats/problems';
import type { Sheets } from '../formats/tables/workbook';
import { Supervised, type Spawn } from './handle';
import type { Pool } from './pool';
import type { WorkbookApi } from './workbook-api';

/** Uses a temporary worker, so that the library's memory is freed afterwards. */
async function callOnce<Api, T>(
  spawn: Spawn<Api>,
  task: (api: Remote<Api>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const worker = new Supervised(spawn);
  const end = () => worker.terminate();
  signal?.addEventListener('abort', end);
  try {
    return await worker.call(task);
  } finally {
    signal?.removeEventListener('abort', end);
    end();
  }
}

const librariesOf = ({ workbookReader }: Pool, signal?: AbortSignal): Libraries => ({
  async readWorkbook(bytes) {
    if (!workbookReader) throw new Error('This pool reads no workbooks');
    return callOnce<WorkbookApi, Sheets>(workbookReader, (api) => api.readWorkbook(bytes), signal);
  },
});

export async function readFileOn(pool: Pool, file: File, signal?: AbortSignal): Promise<NamedOutcome[]> {
  const results = await pool.call((api) => api.read(file.name, file), signal);
  return finishReading(results, librariesOf(pool, signal), (name, text) =>
    pool.call((api) => api.readSheet(name, text), signal),
  );
}

export async function readTextOn(
  pool: Pool,
  text: string,
  format?: FormatId,
  signal?: AbortSignal,
  radius?: number,
): Promise<Outcome> {
  return pool.call<Outcome>((api) => api.readText(text, format, radius), signal);
}
