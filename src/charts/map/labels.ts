import type { Place, Points, Town } from '../../core/geography';
import { perInstance, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { clamp, indices } from '../../core/numbers';
import { fontOf, textWidth, type Size } from '../canvas';
import { shortName } from '../names';
import type { Palette } from '../palette';
import { VALUE_WIDTH } from '../values';

export interface Labels {
  labels: (Place & { text: string; extent: Extent })[];
  /** The room kept for the text of each place's value. */
  valueLabels: (Place & { extent: Extent })[];
}

/** Which places have values. */
export type Valued = Record<Place['of'], boolean>;

export const MOST_LABELLED = 150;
/** Among more small marks than this, only stations are named. */
const MOST_CROWDED = 40;
const LONGEST_LABEL = 16;
const LONGEST_IN_PIN = 2;

/** A station's whole name where all are short, or else its initial where no two share one. */
export const pinTextsOf = perInstance(({ columnLabels, columnCount }): string[] | undefined => {
  const names = indices(columnCount).map((column) => labelOf(columnLabels, column));
  if (names.every((name) => name.length <= LONGEST_IN_PIN)) return names;
  const initials = names.map(([initial]) => initial);
  return new Set(initials).size === columnCount ? initials : undefined;
});

export const labelSize = (unit: number, palette: Palette) =>
  Math.max(palette.smallest, Math.round(0.62 * unit));

/** A town's marks, in pixels. */
export interface Placed {
  size: Size;
  town: Town;
  districts: Points;
  /** Beside a district that they would otherwise hide. */
  stations: Points;
  /** The side of a station's mark. */
  unit: number;
  /** What is written in the stations' marks, where they are large enough. */
  pinTexts?: string[];
}

export type Extent = [x: number, y: number, halfWidth: number, halfHeight: number];

export const overlap = (a: Extent, b: Extent) =>
  Math.abs(a[0] - b[0]) < a[2] + b[2] && Math.abs(a[1] - b[1]) < a[3] + b[3];

const NO_LABELS: Labels = { labels: [], valueLabels: [] };

/** Puts each place's name, and then its value, on the first side of it that is free. Without a free side, it is left out. */
export function placeLabels(instance: Instance, placed: Placed, palette: Palette, valued: Valued): Labels {
  const { size, town, unit, pinTexts } = placed;
  if (unit < 0.9 * palette.smallest) return NO_LABELS;
  const places = (['districts', 'stations'] as const).flatMap((of) =>
    indices(placed[of].x.length)
      .map((index) => ({ of, index, x: placed[of].x[index], y: placed[of].y[index] }))
      .filter(({ x, y }) => x >= 0 && x <= size.width && y >= 0 && y <= size.height),
  );
  if (places.length > MOST_LABELLED) return NO_LABELS;
  const fontSize = labelSize(unit, palette);
  const font = fontOf(palette, fontSize, 650);
  // A station with a value has a bar at its side.
  const extraWidth = (of: Place['of']) => (of === 'stations' && valued.stations ? 0.35 * unit : 0);
  const taken = places.map(({ of, x, y }): Extent => [
    x - extraWidth(of) / 2,
    y,
    (unit + extraWidth(of)) / 2,
    unit / 2,
  ]);
  const isCrowded = unit < 1.15 * palette.smallest && places.length > MOST_CROWDED;
  const identityOf = (of: Place['of'], index: number, text: string) =>
    `${town[of].x[index]} ${town[of].y[index]} ${text}`;
  const named = new Set(pinTexts?.map((text, station) => identityOf('stations', station, text)));
  function takeFreeSide(x: number, y: number, half: number, rise: number): Extent | undefined {
    const [beside, above] = [0.55 * unit + half, 0.52 * unit + rise];
    const inside = (across: number) => clamp(across, half, size.width - half);
    const sides = [
      [inside(x), y + above],
      [inside(x), y - above],
      [x + beside, y],
      [x - beside, y],
      ...[above, -above].flatMap((dy) => [
        [x + half / 1.5, y + dy],
        [x - half / 1.5, y + dy],
      ]),
    ].map(([across, down]): Extent => [across, down, half, rise]);
    const free = sides.find(
      (side) =>
        side[0] === inside(side[0]) &&
        side[1] >= rise &&
        side[1] <= size.height - rise &&
        !taken.some((other) => overlap(side, other)),
    );
    if (free) taken.push(free);
    return free;
  }
  const labels = places.flatMap(({ of, index, x, y }) => {
    const text = shortName(
      of === 'districts' ? instance.rowLabels : instance.columnLabels,
      index,
      LONGEST_LABEL,
    );
    // A place that is both a district and a station needs its name once.
    const identity = identityOf(of, index, text);
    if (named.has(identity) || (of === 'stations' ? pinTexts : isCrowded)) return [];
    named.add(identity);
    const extent = takeFreeSide(x, y, textWidth(text, font) / 2 + 1, 0.5 * fontSize);
    return extent ? [{ of, index, text, extent }] : [];
  });
  const valueLabels = places.flatMap(({ of, index, x, y }) => {
    const extent =
      // Figures on both kinds of place could not be told apart, so stations then keep only their bars.
      (of === 'districts' ? valued.districts : valued.stations && !valued.districts) &&
      !isCrowded &&
      takeFreeSide(x, y, (VALUE_WIDTH * palette.smallest) / 2, palette.smallest / 2);
    return extent ? [{ of, index, extent }] : [];
  });
  return { labels, valueLabels };
}
