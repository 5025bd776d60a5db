export type SavedFault = 'damaged' | 'newer' | 'tooLarge';

class Unopenable extends Error {
  constructor(readonly fault: SavedFault) {
    super(fault);
  }
}

export function demand(condition: unknown): asserts condition {
  if (!condition) throw new Unopenable('damaged');
}

/** For the limits of a lesson. */
export function demandRoom(fits: boolean): void {
  if (!fits) throw new Unopenable('tooLarge');
}

export function checkVersion(version: unknown, latest: number): void {
  demand(typeof version === 'number' && Number.isInteger(version) && version >= 1);
  if (version > latest) throw new Unopenable('newer');
}

export const faultOf = (error: unknown): SavedFault =>
  error instanceof Unopenable ? error.fault : 'damaged';
