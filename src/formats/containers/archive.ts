import { Gunzip, Inflate } from 'fflate';
import { enforceLimit, Refusal } from '../problems';
import { decodeText } from './decode';

export interface Member {
  name: string;
  bytes: Uint8Array;
}

/** Deflate grows at most about a thousandfold, so one input chunk yields at most some 16 MB. */
const INPUT_CHUNK = 16_384;
/** Output beyond this is only counted at first, so that an archive past the limit never fills the memory. */
const KEPT_ON_TRIAL = 16_000_000;
const MOST_MEMBERS = 1000;

const damaged = () => new Refusal({ code: 'damagedArchive' });

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate checks no sums, and a damaged archive can unpack to a wrong but readable instance. */
function verify(bytes: Uint8Array, checksum: number): void {
  let remainder = -1;
  for (let p = 0; p < bytes.length; p++)
    remainder = CRC_TABLE[(remainder ^ bytes[p]) & 255] ^ (remainder >>> 8);
  if (~remainder >>> 0 !== checksum) throw damaged();
}

/** Unpacks the archives of one file, all within one limit. */
export class Unpacker {
  private unpacked = 0;
  private members = 0;

  gunzip(packed: Uint8Array): Uint8Array {
    const bytes = this.inflate(Gunzip, packed);
    if (packed.length < 18) throw damaged();
    const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
    // Where several gzip files were joined, the trailer speaks of the last alone.
    const lastSize = trailer.getUint32(4, true);
    if (lastSize > bytes.length) throw damaged();
    verify(bytes.subarray(bytes.length - lastSize), trailer.getUint32(0, true));
    return bytes;
  }

  unzip(packed: Uint8Array, entries: ZipEntry[]): Member[] {
    this.members += entries.length;
    if (this.members > MOST_MEMBERS)
      throw new Refusal({ code: 'pastLimit', what: 'files', limit: MOST_MEMBERS });
    enforceLimit(
      'bytes',
      entries.reduce((total, { size }) => total + size, this.unpacked),
    );
    return entries.map(({ name, method, isLocked, checksum, start, end }) => {
      if (isLocked || (method !== 0 && method !== 8)) throw new Refusal({ code: 'foreign', kind: 'archive' });
      const data = packed.subarray(start, end);
      const bytes = method === 0 ? data : this.inflate(Inflate, data);
      if (method === 0) enforceLimit('bytes', (this.unpacked += data.length));
      verify(bytes, checksum);
      return { name, bytes };
    });
  }

  private inflate(Stream: typeof Gunzip | typeof Inflate, packed: Uint8Array): Uint8Array {
    let size = 0;
    const pour = (take: (chunk: Uint8Array) => void) => {
      size = 0;
      const stream = new Stream((chunk) => {
        take(chunk);
        size += chunk.length;
      });
      for (let p = 0; p < packed.length; p += INPUT_CHUNK) {
        try {
          stream.push(packed.subarray(p, p + INPUT_CHUNK), p + INPUT_CHUNK >= packed.length);
        } catch {
          throw damaged();
        }
        enforceLimit('bytes', this.unpacked + size);
      }
    };
    const chunks: [Uint8Array, number][] = [];
    pour((chunk) => size + chunk.length <= KEPT_ON_TRIAL && chunks.push([chunk, size]));
    const bytes = new Uint8Array(size);
    if (size <= KEPT_ON_TRIAL) for (const [chunk, offset] of chunks) bytes.set(chunk, offset);
    else pour((chunk) => bytes.set(chunk, size));
    this.unpacked += size;
    return bytes;
  }
}

export interface ZipEntry {
  name: string;
  method: number;
  isLocked: boolean;
  checksum: number;
  size: number;
  start: number;
  end: number;
}

const [DIRECTORY_END, DIRECTORY_ENTRY, IN_ZIP64] = [0x06054b50, 0x02014b50, 0xffffffff];

/** A zip's table of contents, read here because fflate gives out neither checksums nor the lock flag. */
export function zipEntries(packed: Uint8Array): ZipEntry[] {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  try {
    let end = packed.length - 22;
    while (long(end) !== DIRECTORY_END) end--;
    const entries: ZipEntry[] = [];
    for (let at = long(end + 16), left = short(end + 10); left > 0; left--) {
      if (long(at) !== DIRECTORY_ENTRY) throw damaged();
      const nameEnd = at + 46 + short(at + 28);
      const extraEnd = nameEnd + short(at + 30);
      let wide = nameEnd;
      while (wide < extraEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
      const [size, packedSize, header] = [24, 20, 42].map((field) =>
        long(at + field) === IN_ZIP64 ? Number(view.getBigUint64((wide += 8) - 4, true)) : long(at + field),
      );
      const start = header + 30 + short(header + 26) + short(header + 28);
      const name = decodeText(packed.subarray(at + 46, nameEnd));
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
    throw damaged();
  }
}
