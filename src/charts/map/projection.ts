import type { Points } from '../../core/geography';

export type Spot = readonly [x: number, y: number];

/** Projects a town onto a plane, in the unit of its radii, with y upward. */
export interface Projection {
  flatten: (points: Points) => Points;
  restore: (spot: Spot) => Spot;
  /** The edge of a station's reach, where the projection distorts it too much for a circle. */
  outline: (x: number, y: number, radius: number) => Spot[] | undefined;
  /** About how much of a coordinate one unit of the radii is. */
  coordinatesPerUnit: number;
}

export const FLAT: Projection = {
  flatten: (points) => points,
  restore: (spot) => spot,
  outline: () => undefined,
  coordinatesPerUnit: 1,
};
