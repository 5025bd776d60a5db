import { indices } from '../../core/numbers';
import { hasSignature } from './foreign';

/** The container of Excel before 2007, and of any workbook with a password. */
export const isCompoundFile = (bytes: Uint8Array) => hasSignature(bytes, '\xd0\xcf\x11\xe0');

const [TABLES_IN_HEADER, ENTRY_BYTES] = [109, 128];

/** Whether the links have no cycle, and no two have the same target. A negative link is an end. */
function allEnd(links: number[][]): boolean {
  const targets = links.flat().filter((target) => target >= 0);
  const linked = new Set(targets);
  const reached = indices(links.length).filter((position) => !linked.has(position));
  if (linked.size < targets.length) return false;
  for (const position of reached)
    reached.push(...links[position].filter((target) => target >= 0 && target < links.length));
  return reached.length === links.length;
}

/** In a damaged file, chains of sectors or entries can form a cycle, which SheetJS follows until memory runs out. */
export function hasSoundChains(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const long = (at: number) => view.getInt32(at, true);
  try {
    const size = view.getUint16(26, true) === 3 ? 512 : 4096;
    const [perSector, sectors] = [size / 4, Math.ceil(bytes.length / size) - 1];
    const longsIn = (sector: number) =>
      indices(perSector).map((position) => long((sector + 1) * size + 4 * position));
    const tables = indices(TABLES_IN_HEADER).map((position) => long(76 + 4 * position));
    for (let more = long(68); more >= 0 && tables.length < sectors; more = tables.pop() ?? -1)
      tables.push(...longsIn(more));
    const next = tables
      .slice(0, Math.ceil(sectors / perSector))
      .flatMap((table) => (table < 0 ? [] : longsIn(table)));
    if (!allEnd(next.map((sector) => [sector]))) return false;

    const entries: number[] = [];
    for (let sector = long(48); sector >= 0; sector = next[sector])
      entries.push(
        ...indices(size / ENTRY_BYTES).map((position) => (sector + 1) * size + position * ENTRY_BYTES),
      );
    const isUsed = (at: number) => bytes[at + 66] !== 0;
    const links = entries.map((at) =>
      [68, 72, 76].map((field) => long(at + field)).filter((link) => isUsed(at) || link > 0),
    );
    return allEnd(links) && entries.every((at) => !isUsed(at) || long(at + 120) <= bytes.length);
  } catch {
    return false;
  }
}
