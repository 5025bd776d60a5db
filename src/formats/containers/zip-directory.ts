import { Refusal } from '../problems';

export interface ZipEntry {
  name: string;
  method: number;
  isLocked: boolean;
  checksum: number;
  size: number;
  start: number;
  end: number;
}

const [DIRECTORY_END, DIRECTORY_ENTRY, ZIP64_LOCATOR, IN_ZIP64] = [
  0x06054b50, 0x02014b50, 0x07064b50, 0xffffffff,
];

/** The upper half of code page 437, with some box-drawing characters replaced by the letters of code page 850 (Western Windows). */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤ÁÂÀ╕╣║╗╝╜╛┐└┴┬├─┼ãÃ╚╔╩╦╠═╬╧╨╤ÊËÈ╒ÍÎÏ┘┌█▄▌Ì▀ÓßÔÒõÕµτΦÚÛÙ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ';

/** A name is in UTF-8, whether or not it is flagged so, or else in the code page of DOS. */
function nameOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) =>
      byte < 128 ? String.fromCharCode(byte) : DOS_LETTERS[byte - 128],
    ).join('');
  }
}

/** Parses the central directory, because fflate exposes neither checksums nor the encryption flag. */
export function zipEntries(packed: Uint8Array): ZipEntry[] {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  try {
    let end = packed.length - 22;
    while (long(end) !== DIRECTORY_END) end--;
    const wideEnd = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? huge(end - 12) : undefined;
    const [first, count] =
      wideEnd === undefined ? [long(end + 16), short(end + 10)] : [huge(wideEnd + 48), huge(wideEnd + 32)];
    const entries: ZipEntry[] = [];
    for (let at = first, left = count; left > 0; left--) {
      if (long(at) !== DIRECTORY_ENTRY) throw new RangeError('No entry');
      const nameEnd = at + 46 + short(at + 28);
      const extraEnd = nameEnd + short(at + 30);
      let wide = nameEnd;
      while (wide < extraEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
      const [size, packedSize, header] = [24, 20, 42].map((field) =>
        long(at + field) === IN_ZIP64 ? huge((wide += 8) - 4) : long(at + field),
      );
      const start = header + 30 + short(header + 26) + short(header + 28);
      const name = nameOf(packed.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
      entries.push({
        name,
        method: short(at + 10),
        isLocked: (short(at + 8) & 1) === 1,
        checksum: long(at + 16),
        size,
        start,
        end: start + packedSize,
      });
      at = extraEnd + short(at + 32);
    }
    return entries;
  } catch {
    throw new Refusal({ code: 'damagedArchive' });
  }
}
