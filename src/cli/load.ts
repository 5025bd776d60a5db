import { open } from 'node:fs/promises';
import { commonRadius, RADIUS } from '../core/geography';
import { LIMITS } from '../core/limits';
import { choice, parseOptions, type OptionTable, type ValuesOf } from '../core/options';
import type { Answer } from '../formats/answers/answer';
import type { ColumnList } from '../formats/column-list';
import { readFile, readSheet, type NamedOutcome } from '../formats/files';
import { finishReading, type Libraries } from '../formats/libraries';
import { FORMAT_IDS, type Draft } from '../formats/problems';
import { en } from '../i18n/en';
import { cli } from '../i18n/en/cli';
import { describeProblem, describeWarning } from '../text/describe';
import { UsageError, warn } from './output';

export interface FileOptions {
  format?: string;
  entry?: string;
  radius?: string;
  json?: boolean;
}

/** Throws a `UsageError` that names each invalid option. */
export function checked<Table extends OptionTable>(
  table: Table,
  given: Record<string, string | undefined>,
): ValuesOf<Table> {
  const texts = Object.entries(given).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]]));
  const { values, problems } = parseOptions(table, Object.fromEntries(texts));
  if (problems.length > 0)
    throw new UsageError(problems.map((problem) => describeProblem(en, problem)).join('\n'));
  return values;
}

/** Reads as a stream, since a pipe has no size to check beforehand. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const tooLarge = describeProblem(en, { code: 'pastLimit', what: 'bytes', limit: LIMITS.bytes });
  try {
    const file = await open(path);
    try {
      const stats = await file.stat();
      if (stats.size > LIMITS.bytes) throw new UsageError(`${path}: ${tooLarge}`);
      if (stats.isFile()) return await file.readFile();
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of file.createReadStream({ autoClose: false }) as AsyncIterable<Buffer>) {
        size += chunk.length;
        if (size > LIMITS.bytes) throw new UsageError(`${path}: ${tooLarge}`);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    } finally {
      await file.close();
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(cli.unreadable(path, error as NodeJS.ErrnoException));
  }
}

const LIBRARIES: Libraries = {
  readWorkbook: async (bytes) => (await import('../formats/tables/workbook')).readWorkbook(bytes),
};

const FORMAT_ALIASES = new Map([
  ['coursera', 'mooc'],
  ['csv', 'matrix'],
  ['tsv', 'matrix'],
]);

/** Picks one instance from an archive with several files. */
function chooseMember(path: string, members: NamedOutcome[], wanted?: string): NamedOutcome {
  const loaded = members.filter(({ outcome }) => outcome.ok);
  const matching =
    wanted === undefined
      ? loaded.length === 1
        ? loaded
        : members
      : members.filter(({ name }) => name === wanted);
  if (matching.length !== 1)
    throw new UsageError(
      cli.chooseEntry(
        path,
        members.map(({ name }) => name),
      ),
    );
  for (const { name, outcome } of wanted === undefined ? members : []) {
    if (!outcome.ok && outcome !== matching[0].outcome)
      warn(cli.warning(`${name}: ${describeProblem(en, outcome.problem)}`));
  }
  return matching[0];
}

/** Whether --radius set the radius of all stations, so that another value would help. */
const isOfRadius = (draft: Draft | undefined, radius?: number) =>
  draft?.instance.geography !== undefined && commonRadius(draft.instance.geography) === radius;

export async function load(path: string, options: FileOptions) {
  const asked = FORMAT_ALIASES.get(options.format ?? '') ?? options.format;
  const format =
    asked === undefined ? undefined : checked({ format: choice(FORMAT_IDS) }, { format: asked }).format;
  const radius = checked(RADIUS, { radius: options.radius }).radius ?? undefined;
  const results = readFile(path, await readBytes(path), format, radius);
  const members = await finishReading(results, LIBRARIES, (sheet, text) =>
    readSheet(sheet, text, { format, radius }),
  );
  const { name, outcome } = chooseMember(path, members, options.entry);
  const hint = outcome.alternatives.length > 0 ? ` ${cli.chooseFormat(outcome.alternatives)}` : '';
  for (const warning of (outcome.ok ? outcome : outcome.draft)?.warnings ?? [])
    warn(
      cli.warning(describeWarning(en, warning) + (outcome.ok && warning === outcome.assumption ? hint : '')),
    );
  if (!outcome.ok) {
    const { problem, unfit } = outcome;
    const smallest =
      problem.code === 'unreached' && isOfRadius(outcome.draft, radius) ? problem.smallest : undefined;
    const how =
      problem.code === 'needsRadius'
        ? ` ${cli.giveRadius}`
        : smallest === undefined
          ? hint
          : ` ${cli.useRadius(smallest)}`;
    const { start, accepted, examples } = en.editor.unfit;
    const shown = unfit
      ? [cli.quoted(start, unfit.lines), cli.quoted(accepted, examples[unfit.example].split('\n'))]
      : [];
    const previews = (outcome.previews ?? []).map((preview) =>
      cli.preview(preview.format, en.files.preview.size(preview), preview.lines.map(en.files.preview.line)),
    );
    throw new UsageError(
      [`${name}: ${describeProblem(en, problem)}${how}`, ...previews, ...shown].join('\n'),
    );
  }
  if (radius !== undefined && !outcome.usesRadius) warn(cli.warning(cli.radiusUnused));
  return outcome;
}

export function checkList({ unknown, repeated, counting }: ColumnList & Pick<Answer, 'counting'>): void {
  if (counting) warn(cli.warning(en.files.otherCounting(counting.first)));
  if (unknown.length > 0) throw new UsageError(en.files.unknownColumns(unknown));
  if (repeated.length > 0) warn(cli.warning(en.files.repeatedColumns(repeated)));
}
