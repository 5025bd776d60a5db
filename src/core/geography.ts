import { optionalNumber } from './options';

/** On a sphere, x is the longitude and y the latitude, in degrees. On a plane, y grows upward. */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Districts are the rows, and stations the columns. On a sphere, radii are in kilometres. */
export interface Town {
  readonly kind: 'plane' | 'sphere';
  readonly districts: Points;
  readonly stations: Points;
  readonly radii: Float64Array;
}

export interface DistanceTable {
  readonly kind: 'table';
  /** Station by station, the distance to each district; Infinity if unreachable. */
  readonly distances: Float64Array;
  readonly radius: number;
}

/** What an instance's matrix was made from. */
export type Geography = Town | DistanceTable;

export interface Place {
  readonly of: 'districts' | 'stations';
  readonly index: number;
}

export const EARTH_RADIUS_KM = 6371.0088;
export const RADIANS = Math.PI / 180;
/** The limit on coordinates and radii, so that their squares cannot overflow. */
export const LARGEST_MEASURE = 1e12;

export const RADIUS = { radius: optionalNumber(0, LARGEST_MEASURE, 12) };

export const townOf = ({ geography }: { geography?: Geography }): Town | undefined =>
  geography?.kind === 'table' ? undefined : geography;

export const districtCountOf = (geography: Geography, stationCount: number) =>
  geography.kind === 'table' ? geography.distances.length / stationCount : geography.districts.x.length;

export function distanceBetween(kind: Town['kind'], x1: number, y1: number, x2: number, y2: number): number {
  if (kind === 'plane') return Math.sqrt((x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2));
  const [across, down] = [Math.sin(((x1 - x2) * RADIANS) / 2), Math.sin(((y1 - y2) * RADIANS) / 2)];
  const haversine = down * down + Math.cos(y1 * RADIANS) * Math.cos(y2 * RADIANS) * across * across;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export const isOnEarth = (longitude: number, latitude: number) =>
  Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;

/** Undefined if the radii differ. */
export function commonRadius(geography: Geography): number | undefined {
  if (geography.kind === 'table') return geography.radius;
  const { radii } = geography;
  return radii.every((radius) => radius === radii[0]) ? radii[0] : undefined;
}

export const withRadius = (geography: Geography, radius: number): Geography =>
  geography.kind === 'table'
    ? { ...geography, radius }
    : { ...geography, radii: geography.radii.map(() => radius) };

export const pointsOf = (pairs: readonly (readonly number[])[]): Points => ({
  x: Float64Array.from(pairs, ([x]) => x),
  y: Float64Array.from(pairs, ([, y]) => y),
});
