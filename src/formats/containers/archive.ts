import { Gunzip, Inflate } from 'fflate';
import { indices } from '../../core/numbers';
import { enforceLimit, Refusal } from '../problems';
import { RESULT_LIMITS } from '../results/run-file';
import { isRunFileName } from '../results/trace';
import type { ZipEntry } from './zip-directory';

export interface Member {
  name: string;
  bytes: Uint8Array;
}

/** Deflate expands at most about 1000 times, so one chunk yields at most about 16 MB. */
const INPUT_CHUNK = 16_384;
/** A first pass only counts the output beyond this size, so that an oversized archive cannot fill the memory. */
const MOST_BUFFERED = 16_000_000;
const MOST_MEMBERS = 1000;

const damaged = () => new Refusal({ code: 'damagedArchive' });

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** fflate does not verify checksums, and a damaged archive can unpack to a wrong but readable instance. */
function checksumOf(bytes: Uint8Array): number {
  let remainder = -1;
  for (let p = 0; p < bytes.length; p++)
    remainder = CRC_TABLE[(remainder ^ bytes[p]) & 255] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}

/** A gzip member ends with the checksum and the size of what it holds. */
const TRAILER_BYTES = 8;
/** fflate treats more bytes than this after a member as the start of another. */
const SPARE_BYTES = 3;

/** Where a member of a gzip file begins, packed and unpacked. */
type Boundary = [packed: number, unpacked: number];

/** Unpacks the archives of one file, all within one limit. */
export class Unpacker {
  private unpacked = 0;
  private members = 0;
  private runFiles = 0;

  /** Accepts concatenated gzip files, and padding with zeros at the end. */
  gunzip(packed: Uint8Array): Uint8Array {
    const end = packed.findLastIndex((byte) => byte !== 0) + 1;
    const { bytes, seams } = this.inflate(Gunzip, packed.subarray(0, end + SPARE_BYTES));
    const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
    [[0, 0], ...seams].forEach(([, from], member) => {
      const [next, to = bytes.length] = seams.at(member) ?? [];
      const checksum = checksumOf(bytes.subarray(from, to));
      const endsAt = (at: number) =>
        at >= TRAILER_BYTES &&
        at <= packed.length &&
        view.getUint32(at - 8, true) === checksum &&
        view.getUint32(at - 4, true) === to - from;
      // The last trailer may itself end in zeros, and an empty member's data does too.
      const ends = next === undefined ? indices(TRAILER_BYTES + 2).map((zeros) => end + zeros) : [next];
      if (!ends.some(endsAt)) throw damaged();
    });
    return bytes;
  }

  unzip(packed: Uint8Array, entries: ZipEntry[]): Member[] {
    // The results of runs come by the thousand, and are small.
    const runFiles = entries.filter(({ name }) => isRunFileName(name)).length;
    this.runFiles += runFiles;
    if (this.runFiles > RESULT_LIMITS.files)
      throw new Refusal({ code: 'pastLimit', what: 'files', limit: RESULT_LIMITS.files });
    this.members += entries.length - runFiles;
    if (this.members > MOST_MEMBERS)
      throw new Refusal({ code: 'pastLimit', what: 'files', limit: MOST_MEMBERS });
    enforceLimit(
      'bytes',
      entries.reduce((total, { size }) => total + size, this.unpacked),
    );
    return entries.map(({ name, method, isLocked, checksum, start, end }) => {
      if (isLocked || (method !== 0 && method !== 8)) throw new Refusal({ code: 'foreign', kind: 'archive' });
      const data = packed.subarray(start, end);
      const bytes = method === 0 ? data : this.inflate(Inflate, data).bytes;
      if (method === 0) enforceLimit('bytes', (this.unpacked += data.length));
      if (checksumOf(bytes) !== checksum) throw damaged();
      return { name, bytes };
    });
  }

  private inflate(Stream: typeof Gunzip | typeof Inflate, packed: Uint8Array) {
    let size = 0;
    let seams: Boundary[] = [];
    const unpack = (take: (chunk: Uint8Array) => void) => {
      size = 0;
      seams = [];
      const stream = new Stream((chunk) => {
        take(chunk);
        size += chunk.length;
      });
      if (stream instanceof Gunzip) stream.onmember = (offset) => void seams.push([offset, size]);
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
    unpack((chunk) => size + chunk.length <= MOST_BUFFERED && chunks.push([chunk, size]));
    const bytes = new Uint8Array(size);
    if (size <= MOST_BUFFERED) for (const [chunk, offset] of chunks) bytes.set(chunk, offset);
    else unpack((chunk) => bytes.set(chunk, size));
    this.unpacked += size;
    return { bytes, seams };
  }
}
