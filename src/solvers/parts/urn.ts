import { RandomStream } from '../../core/random';

/** Takes an item out at random, and fills its gap with the last. */
export function drawFrom(urn: number[], random: RandomStream): number {
  const position = random.below(urn.length);
  const item = urn[position];
  urn[position] = urn[urn.length - 1];
  urn.pop();
  return item;
}
