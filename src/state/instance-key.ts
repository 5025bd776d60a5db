import { fingerprint } from '../core/fingerprint';
import type { Geography } from '../core/geography';
import { perInstance } from '../core/instance';
import { combine } from '../core/random';

function measuresOf(geography: Geography): Float64Array[] {
  if (geography.kind === 'table') return [geography.distances, Float64Array.of(geography.radius)];
  const { districts, stations, radii } = geography;
  return [districts.x, districts.y, stations.x, stations.y, radii];
}

/** Instances that differ only in their names or their geography share a fingerprint, but not a key. */
export const instanceKey = perInstance((instance) => {
  const { rowLabels, columnLabels, geography } = instance;
  const names = JSON.stringify([rowLabels, columnLabels]) + (geography?.kind ?? '');
  let hash = 0;
  for (let index = 0; index < names.length; index++) hash = combine(hash, names.charCodeAt(index));
  for (const { buffer, byteOffset, length } of geography ? measuresOf(geography) : [])
    for (const word of new Int32Array(buffer, byteOffset, 2 * length)) hash = combine(hash, word);
  return `${fingerprint(instance)}-${(hash >>> 0).toString(16)}`;
});
