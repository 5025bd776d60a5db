import type { NamedOutcome } from './files';
import type { ModelFormat } from './models/recognise';
import { refused, type Outcome } from './outcome';
import type { Sheets } from './tables/workbook';

/** Large readers, loaded only when a file needs them. */
export interface Libraries {
  readModel(text: string, format: ModelFormat): Promise<Outcome>;
  readWorkbook(bytes: Uint8Array): Promise<Sheets>;
}

export async function finishText(outcome: Outcome, text: string, libraries: Libraries): Promise<Outcome> {
  const { format } = outcome;
  return !outcome.ok && (format === 'lp' || format === 'mps') ? libraries.readModel(text, format) : outcome;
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
    if (!book)
      finished.push({ ...result, outcome: await finishText(result.outcome, result.text ?? '', libraries) });
    else if ('problem' in book) finished.push({ name: result.name, outcome: refused(book.problem) });
    else
      for (const { name, text } of book.sheets)
        finished.push(await readSheet(book.sheets.length > 1 ? name : result.name, text));
  }
  return finished;
}
