import { Unpacker, zipEntries, type Member } from './containers/archive';
import { decodeText } from './containers/decode';
import { foreignBytes, foreignText, foreignZip, hasSignature } from './containers/foreign';
import { readText, refused, type Outcome } from './detect';
import { enforceLimit, isMendedByRadius, Refusal, type FormatId } from './problems';

export interface NamedOutcome {
  name: string;
  outcome: Outcome;
  /** Kept where there is another way to read it, or another radius to try. */
  text?: string;
}

interface Asked {
  format?: FormatId;
  radius?: number;
}

const DEEPEST_NESTING = 3;
const CLUTTER =
  /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$|(readme|leia-?me|licen[cs]e)(\.\w+)?$)|\/$/i;

function membersOf({ name, bytes }: Member, unpacker: Unpacker): Member[] | undefined {
  if (hasSignature(bytes, '\x1f\x8b')) return [{ name, bytes: unpacker.gunzip(bytes) }];
  if (!hasSignature(bytes, 'PK\x03\x04') && !hasSignature(bytes, 'PK\x05\x06')) return undefined;
  const entries = zipEntries(bytes);
  const kind = foreignZip(entries.map((entry) => entry.name));
  if (kind) throw new Refusal({ code: 'foreign', kind });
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
    if (members) return members.flatMap((inner) => readMember(inner, asked, unpacker, depth + 1));
    const text = foreignBytes(bytes) ? '' : decodeText(bytes);
    const kind = foreignBytes(bytes) ?? foreignText(text);
    if (kind) throw new Refusal({ code: 'foreign', kind });
    const outcome = readText(text, asked.format, asked.radius);
    const mayBeReread = outcome.alternatives.length > 0 || (!outcome.ok && isMendedByRadius(outcome.problem));
    return [{ name, outcome, text: mayBeReread ? text : undefined }];
  } catch (error) {
    // An archive that is past the limit as a whole is refused as a whole.
    const isShared = depth > 0 && error instanceof Refusal && error.problem.code === 'pastLimit';
    if (!(error instanceof Refusal) || isShared) throw error;
    return [{ name, outcome: refused(error.problem) }];
  }
}

/** Reads whatever instances a file holds: one, or several if it is a zip. */
export const readFile = (name: string, bytes: Uint8Array, format?: FormatId, radius?: number) =>
  readMember({ name, bytes }, { format, radius }, new Unpacker(), 0);
