import type { ForeignKind } from '../problems';

const SIGNATURES: [ForeignKind, string, number?][] = [
  ['pdf', '%PDF-'],
  ['workbook', '\xd0\xcf\x11\xe0'],
  ['document', '{\\rtf'],
  ['picture', '\x89PNG'],
  ['picture', '\xff\xd8\xff'],
  ['picture', 'GIF8'],
  ['archive', 'Rar!\x1a'],
  ['archive', '7z\xbc\xaf'],
  ['archive', '\xfd7zXZ'],
  ['archive', '1AY&SY', 4],
  ['archive', 'ustar', 257],
];

export const hasSignature = (bytes: Uint8Array, signature: string, at = 0) =>
  String.fromCharCode(...bytes.subarray(at, at + signature.length)) === signature;

/** Kinds of file that people bring by mistake, and that deserve advice rather than a syntax error. */
export const foreignBytes = (bytes: Uint8Array) =>
  SIGNATURES.find(([, signature, at]) => hasSignature(bytes, signature, at))?.[0];

export function foreignText(text: string): ForeignKind | undefined {
  const start = text.slice(0, 2000);
  if (start.includes('\0')) return 'binary';
  if (/^\s*<(!doctype|html|\?xml)/i.test(start)) return 'webPage';
  return /^(minimi[sz]e|maximi[sz]e)\s*$/im.test(start) ? 'model' : undefined;
}

/** Office files are zips too. */
export function foreignZip(names: string[]): ForeignKind | undefined {
  if (names.some((name) => name.startsWith('xl/') || name.startsWith('Index/'))) return 'workbook';
  if (names.includes('[Content_Types].xml')) return 'document';
  return names.includes('mimetype') ? 'workbook' : undefined;
}
