import { Unpacker, type Member } from './containers/archive';
import { hasSoundChains, isCompoundFile } from './containers/compound';
import { decodeText } from './containers/decode';
import { foreignBytes, foreignText, hasSignature, officeKind } from './containers/foreign';
import { zipEntries } from './containers/zip-directory';
import { readText } from './detect';
import { refused, type Outcome } from './outcome';
import { enforceLimit, isFixedByRadius, Refusal, type FormatId } from './problems';
import type { RunFile } from './results/run-file';
import { readRunTable } from './results/table';
import { isRunFileName, readRunFile } from './results/trace';
import { isEditable } from './unfit';

export interface NamedOutcome {
  name: string;
  outcome: Outcome;
  /** Kept if it may be read again: in another format, or with another radius. */
  text?: string;
  workbook?: Uint8Array;
  /** The file holds a program's results. */
  results?: RunFile;
}

export interface Asked {
  format?: FormatId;
  radius?: number;
}

const DEEPEST_NESTING = 3;
/** In unpacked bytes. SheetJS needs many times that much memory. */
const LARGEST_WORKBOOK = 50_000_000;
const CLUTTER =
  /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$|(readme|leia-?me|licen[cs]e)(\.\w+)?$)|\/$/i;

function checkedWorkbook(sizes: number[]): 'workbook' {
  if (sizes.reduce((total, size) => total + size, 0) > LARGEST_WORKBOOK)
    throw new Refusal({ code: 'pastLimit', what: 'bytes', limit: LARGEST_WORKBOOK });
  return 'workbook';
}

const asResults = (results: RunFile): NamedOutcome => ({
  name: results.name,
  outcome: refused({ code: 'holdsResults' }),
  results,
});

function readNamedText(
  name: string,
  text: string,
  { format, radius }: Asked,
  among?: FormatId[],
): NamedOutcome {
  const table = format ? undefined : readRunTable(name, text);
  if (table) return asResults(table);
  const outcome = readText(text, format, radius, among);
  const isUnfinished = !outcome.ok && (isFixedByRadius(outcome.problem) || isEditable(text));
  return { name, outcome, text: outcome.alternatives.length > 0 || isUnfinished ? text : undefined };
}

/** Tries only table formats, since a sheet of notes or prices could be misread as sets or lists. */
export const readSheet = (name: string, text: string, asked: Asked = {}) =>
  readNamedText(name, text, asked, ['course', 'matrix', 'points', 'distances', 'pairs']);

function membersOf({ name, bytes }: Member, unpacker: Unpacker): Member[] | 'workbook' | undefined {
  if (isCompoundFile(bytes)) {
    checkedWorkbook([bytes.length]);
    if (!hasSoundChains(bytes)) throw new Refusal({ code: 'foreign', kind: 'workbook' });
    return 'workbook';
  }
  if (hasSignature(bytes, '\x1f\x8b')) return [{ name, bytes: unpacker.gunzip(bytes) }];
  if (!hasSignature(bytes, 'PK\x03\x04') && !hasSignature(bytes, 'PK\x05\x06')) return undefined;
  const entries = zipEntries(bytes);
  const kind = officeKind(entries.map((entry) => entry.name));
  if (kind === 'document') throw new Refusal({ code: 'foreign', kind });
  if (kind) {
    checkedWorkbook(entries.map(({ size }) => size));
    // SheetJS checks neither checksums nor sizes.
    return checkedWorkbook(unpacker.unzip(bytes, entries).map((member) => member.bytes.length));
  }
  const members = unpacker.unzip(
    bytes,
    entries.filter((entry) => !CLUTTER.test(entry.name)),
  );
  if (members.length === 0) throw new Refusal({ code: 'empty' });
  // Folders are dropped from the names, unless they are all that tells two files apart.
  const short = members.map((member) => ({ ...member, name: member.name.replace(/^.*\//, '') }));
  return new Set(short.map((member) => member.name)).size === members.length ? short : members;
}

function readMember(member: Member, asked: Asked, unpacker: Unpacker, depth: number): NamedOutcome[] {
  const { name, bytes } = member;
  try {
    enforceLimit('bytes', bytes.length);
    if (depth > DEEPEST_NESTING) throw new Refusal({ code: 'foreign', kind: 'archive' });
    const members = membersOf(member, unpacker);
    if (members === 'workbook')
      return [{ name, outcome: refused({ code: 'needsLibrary' }), workbook: bytes }];
    if (members) return members.flatMap((inner) => readMember(inner, asked, unpacker, depth + 1));
    if (!asked.format && isRunFileName(name)) return [asResults(readRunFile(name, bytes))];
    const text = foreignBytes(bytes) ? '' : decodeText(bytes);
    const kind = foreignBytes(bytes) ?? foreignText(text);
    if (kind) throw new Refusal({ code: 'foreign', kind });
    return [readNamedText(name, text, asked)];
  } catch (error) {
    // The limits apply to the whole archive, so all of it is refused.
    const isShared = depth > 0 && error instanceof Refusal && error.problem.code === 'pastLimit';
    if (!(error instanceof Refusal) || isShared) throw error;
    return [{ name, outcome: refused(error.problem) }];
  }
}

/** Reads whatever instances a file holds: one, or several if it is a zip. Workbooks are left to `finishReading`. */
export const readFile = (name: string, bytes: Uint8Array, format?: FormatId, radius?: number) =>
  readMember({ name, bytes }, { format, radius }, new Unpacker(), 0);
