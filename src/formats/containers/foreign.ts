import type { ForeignKind } from '../problems';

const SIGNATURES: [ForeignKind, string, number?][] = [
  ['pdf', '%PDF-'],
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

/** Recognises files that people open by mistake, to give advice instead of a syntax error. */
export const foreignBytes = (bytes: Uint8Array) =>
  SIGNATURES.find(([, signature, at]) => hasSignature(bytes, signature, at))?.[0];

export function foreignText(text: string): ForeignKind | undefined {
  const start = text.slice(0, 2000);
  if (start.includes('\0')) return 'binary';
  return /^\s*<(!doctype|html|\?xml)/i.test(start) ? 'webPage' : undefined;
}

/** Office files are zips, recognised by a typical member: Excel's, OpenDocument's or Numbers'. */
export function officeKind(names: string[]): 'workbook' | 'document' | undefined {
  const has = (name: string) => names.includes(name);
  if (has('xl/workbook.xml') || has('xl/workbook.bin') || has('Index/Document.iwa')) return 'workbook';
  if (has('mimetype') && has('content.xml')) return 'workbook';
  return has('[Content_Types].xml') ? 'document' : undefined;
}
