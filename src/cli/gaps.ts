import { gap } from '../core/cost';
import type { Instance } from '../core/instance';
import { en } from '../i18n/en';
import { knownReferences } from '../samples/references';
import type { Lines } from './output';

/** `cost` is in the file's units. */
export function gapsOf(instance: Instance, cost: number) {
  const gaps = knownReferences(instance).flatMap(({ kind, value }) => {
    const percent = gap(cost, value);
    return percent === undefined ? [] : [{ reference: kind, value, percent }];
  });
  const lines: Lines = gaps.map(({ reference, value, percent }) => [
    en.inspect.gapTo[reference],
    `${en.numbers.percent(percent)} (${value})`,
  ]);
  return { gaps, lines };
}
