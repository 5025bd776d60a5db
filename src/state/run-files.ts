import { RESULT_LIMITS, type RunFile } from '../formats/results/run-file';
import { readRunFile } from '../formats/results/trace';

const AT_A_TIME = 100;

/** It stops just past the limit. Asking for each file's size first would block the page, and double the time. */
async function bytesOf(file: File): Promise<Uint8Array> {
  const reader = file.stream().getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    size += part.value.length;
    if (size > RESULT_LIMITS.bytes) await reader.cancel();
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.toReversed()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** Traces come by the thousand and are tiny, so the page reads them itself, a few at a time. */
export async function readRunFiles(
  files: readonly File[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<RunFile[]> {
  const read = async (file: File) => readRunFile(file.name, await bytesOf(file).catch(() => undefined));
  const found: RunFile[] = [];
  for (let first = 0; first < files.length; first += AT_A_TIME) {
    signal.throwIfAborted();
    onProgress(first);
    found.push(...(await Promise.all(files.slice(first, first + AT_A_TIME).map(read))));
  }
  return found;
}
