import { distanceBetween, pointsOf, type Points, type Town } from '../core/geography';
import type { Instance } from '../core/instance';
import { indices } from '../core/numbers';
import { RandomStream } from '../core/random';
import { finderOf, instanceOfPlan } from '../core/reach';

interface Sizes {
  rows: number;
  columns: number;
  size: number;
}

/** The side of the square of land that each district has. */
const PLOT = 20;
/** A small town shares its panel with the matrix, and a large one has all the width. */
const aspectFor = (districts: number) => (districts <= 16 ? 1.2 : 2);
const MOST_LETTERED = 26 * 27;

/** So that there is a choice to make, a district is within reach of three stations or more, on average. */
export const districtsPerStation = ({ rows, columns, size }: Sizes) =>
  Math.min(rows, Math.max(size, (3 * rows) / columns));

/** Whole coordinates, each in a cell of its own, so that places do not hide each other. */
function scatter(count: number, width: number, height: number, random: RandomStream): Points {
  const across = Math.ceil(Math.sqrt((1.2 * count * width) / height));
  const down = Math.ceil((1.2 * count) / across);
  const cells = Int32Array.from({ length: across * down }, (_, cell) => cell);
  const within = (cell: number, side: number) => Math.round((cell + 0.2 + 0.6 * random.fraction()) * side);
  for (let point = 0; point < count; point++) {
    const other = point + random.below(cells.length - point);
    [cells[point], cells[other]] = [cells[other], cells[point]];
  }
  const taken = Array.from(cells.subarray(0, count).toSorted());
  return pointsOf(
    taken.map((cell) => [
      within(cell % across, width / across),
      within(down - 1 - Math.floor(cell / across), height / down),
    ]),
  );
}

/** For each unreached district, enlarges the radius that needs to grow least. */
function reachAll({ districts, stations, radii }: Town): void {
  const near = finderOf('plane', stations);
  const usual = radii[0];
  districts.x.forEach((x, district) => {
    const y = districts.y[district];
    let found: number[] = [];
    for (let radius = 2 * usual; found.length === 0; radius *= 2) found = near(x, y, radius);
    const lacking = (station: number) =>
      distanceBetween('plane', x, y, stations.x[station], stations.y[station]) - radii[station];
    if (found.some((station) => lacking(station) <= 0)) return;
    const nearest = found.reduce((best, station) =>
      (lacking(station) - lacking(best) || station - best) < 0 ? station : best,
    );
    radii[nearest] += Math.ceil(lacking(nearest));
  });
}

const letter = (index: number) => String.fromCharCode(65 + index);
const lettered = (index: number) =>
  (index < 26 ? '' : letter(Math.floor(index / 26) - 1)) + letter(index % 26);

/** Only sums, products and square roots are used, which every browser rounds alike. */
export function generateTown(recipe: Sizes & { seed: number }): Instance {
  const random = new RandomStream(recipe.seed, -1);
  const aspect = aspectFor(recipe.rows);
  const height = PLOT * Math.sqrt(recipe.rows / aspect);
  const [districts, stations] = [recipe.rows, recipe.columns].map((count) =>
    scatter(count, aspect * height, height, random),
  );
  const usual = PLOT * Math.sqrt(districtsPerStation(recipe) / Math.PI);
  const radii = stations.x.map(() => Math.ceil(usual * (0.7 + 0.6 * random.fraction())));
  const geography: Town = { kind: 'plane', districts, stations, radii };
  reachAll(geography);
  const instance = instanceOfPlan({
    geography,
    costs: radii.map((radius) => Math.round((8 * radius) / usual) + random.between(0, 5)),
    costDecimals: 0,
    rowLabels: { first: 1 },
    columnLabels:
      recipe.columns > MOST_LETTERED ? { first: 1 } : { names: indices(recipe.columns).map(lettered) },
  });
  if (!instance) throw new Error('The town is past the limit on nonzeros');
  return instance;
}
