import type { NamedOutcome } from './files';
import { refused } from './outcome';
import type { Sheets } from './tables/workbook';

/** Large readers, loaded only when a file needs them. */
export interface Libraries {
  readWorkbook(bytes: Uint8Array): Promise<Sheets>;
}

/** Reads what `readFile` left to a library. A workbook's sheets are like the files of a zip. */
export async function finishReading(
  results: NamedOutcome[],
  libraries: Libraries,
  readSheet: (name: string, text: string) => Promise<NamedOutcome> | NamedOutcome,
): Promise<NamedOutcome[]> {
  const finished: NamedOutcome[] = [];
  // One at a time, since each load of a library takes much memory.
  for (const { workbook, ...result } of results) {
    const book = workbook && (await libraries.readWorkbook(workbook));
    if (!book) finished.push(result);
    else if ('problem' in book) finished.push({ name: result.name, outcome: refused(book.problem) });
    else
      for (const { name, text } of book.sheets)
        finished.push(await readSheet(book.sheets.length > 1 ? name : result.name, text));
  }
  return finished;
}
