import { pointsOf } from '../core/geography';
import { instanceFromLists, type Instance } from '../core/instance';
import { indices } from '../core/numbers';
import { instanceOfPlan } from '../core/reach';

export const SAMPLE_IDS = ['stations', 'five', 'harmonic'] as const;
export type SampleId = (typeof SAMPLE_IDS)[number];

type Districts = Record<string, [x: number, y: number]>;
type Stations = Record<string, [x: number, y: number, radius: number, cost: number]>;

function town(districts: Districts, stations: Stations): Instance {
  const sites = Object.values(stations);
  const instance = instanceOfPlan({
    geography: {
      kind: 'plane',
      districts: pointsOf(Object.values(districts)),
      stations: pointsOf(sites),
      radii: Float64Array.from(sites, ([, , radius]) => radius),
    },
    costs: Float64Array.from(sites, ([, , , cost]) => cost),
    costDecimals: 0,
    rowLabels: { names: Object.keys(districts) },
    columnLabels: { names: Object.keys(stations) },
  });
  if (!instance) throw new Error('A sample is past the limit on nonzeros');
  return instance;
}

/** Names that read the same in English and Portuguese. The sites are in alphabetical order, which settles ties. */
const fireStations = () =>
  town(
    {
      Porto: [24, 70],
      Marina: [43, 80],
      Canal: [68, 72],
      Zoo: [92, 57],
      Arena: [20, 51],
      Metro: [46, 40],
      Plaza: [67, 41],
      Campus: [92, 28],
      Vila: [6, 38],
      Hotel: [27, 15],
      Hospital: [55, 9],
      Oasis: [85, 11],
    },
    {
      Alba: [74, 7, 39, 9],
      Bora: [90, 75, 32, 8],
      Cruz: [6, 50, 20, 6],
      Delta: [87, 40, 33, 12],
      Eden: [8, 62, 21, 7],
      Faro: [53, 29, 33, 12],
      Gaia: [79, 22, 18, 5],
      Hera: [53, 67, 22, 7],
      Iris: [16, 30, 27, 10],
      Jade: [64, 61, 24, 5],
      Kira: [12, 81, 48, 12],
      Luna: [44, 57, 35, 30],
    },
  );

/** Four districts in a row. Greedy wrongly picks Cruz, in the middle, if it costs less than its neighbours. */
export const avenue = (baitCost: number) =>
  town(
    { Porto: [0, 0], Plaza: [20, 4], Metro: [40, 0], Zoo: [60, 4] },
    { Alba: [9, 8, 17, 4], Bora: [50, 8, 17, 4], Cruz: [31, -5, 17, baitCost] },
  );

function fiveElements(): Instance {
  const sets = [
    [1, 2, 3],
    [2, 4],
    [3, 4],
    [4, 5],
  ];
  const columns = sets.map((set) => set.map((element) => element - 1));
  return instanceFromLists(
    5,
    columns,
    sets.map(() => 1),
  );
}

/**
 * Row i alone costs 1/i of a unit, and all rows together slightly more than one unit. A single row always
 * looks a little cheaper, so greedy pays 1 + 1/2 + … + 1/n ≈ ln n units.
 */
export function harmonicTrap(rowCount: number): Instance {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const rows = indices(rowCount);
  const unit = rows.reduce((multiple, row) => (multiple * (row + 1)) / gcd(multiple, row + 1), 1);
  const costs = [...rows.map((row) => unit / (row + 1)), unit + 1];
  return instanceFromLists(rowCount, [...rows.map((row) => [row]), rows], costs);
}

/** The tests confirm each optimum by brute force. */
export const SAMPLES: Record<SampleId, { instance: Instance; optimum: number }> = {
  stations: { instance: fireStations(), optimum: 37 },
  five: { instance: fiveElements(), optimum: 2 },
  harmonic: { instance: harmonicTrap(10), optimum: 2521 },
};
