import { firstIndex } from '../../core/numbers';
import type { Series } from '../../trace/series';

export type Point = [x: number, y: number];
export type Range = readonly [number, number];

const MOST_TEETH = 12;

const positionAt = ({ positionOf }: Series, index: number) => positionOf?.(index) ?? index;

/** The points that lie in a range of the axis, and the one before: the first, and the one past the last. */
function indicesIn(series: Series, [from, to]: Range): Range {
  const after = (value: number) => firstIndex(series.length, (index) => positionAt(series, index) > value);
  return [Math.max(0, after(from) - 1), after(to)];
}

/** Evenly spread tries, at most about `count`. */
export function triedPoints(series: Series, range: Range, count: number): Point[] {
  const { tried, scale } = series;
  const [first, end] = indicesIn(series, range);
  const stride = Math.max(1, Math.ceil((end - first) / count));
  const points: Point[] = [];
  for (let index = first - (first % stride); tried && index < end; index += stride) {
    if (!Number.isNaN(tried[index])) points.push([positionAt(series, index), tried[index] / scale]);
  }
  return points;
}

/** The current cost, one line per restart. Past `count` points, each stretch keeps its highest and lowest. */
export function currentLines(series: Series, range: Range, count: number): Point[][] {
  const { current, scale, restartLength } = series;
  const [first, end] = indicesIn(series, range);
  const stride = Math.max(1, Math.floor((end - first) / count));
  const showsRestarts = restartLength >= 4 * stride;
  const lines: Point[][] = [];
  for (let start = first; start < end;) {
    const restartEnd =
      showsRestarts && restartLength < end ? start - (start % restartLength) + restartLength : end;
    const stop = Math.min(end, start + stride, restartEnd);
    if (start === first || (showsRestarts && start % restartLength === 0)) lines.push([]);
    let [highest, lowest] = [start, start];
    for (let index = start + 1; index < stop; index++) {
      if (current[index] > current[highest]) highest = index;
      if (current[index] <= current[lowest]) lowest = index;
    }
    for (const index of new Set([Math.min(highest, lowest), Math.max(highest, lowest)])) {
      lines.at(-1)?.push([positionAt(series, index), current[index] / scale]);
    }
    start = stop;
  }
  return lines;
}

/** The cost at which each restart in the range ended, or stands now; at most about `count` of them. */
export function restartResults(series: Series, range: Range, count: number): Point[] {
  const { current, scale, restartLength } = series;
  const [first, end] = indicesIn(series, range);
  const stride = restartLength * Math.max(1, Math.ceil((end - first) / restartLength / count));
  const points: Point[] = [];
  for (let start = first - (first % stride); start < end; start += stride) {
    const last = Math.min(start + restartLength, series.length) - 1;
    points.push([positionAt(series, last), current[last] / scale]);
  }
  return points;
}

/** Whether the range holds too many restarts for a line of the current cost to be read. */
export function isCrowded(series: Series, range: Range): boolean {
  const [first, end] = indicesIn(series, range);
  return end - first > MOST_TEETH * series.restartLength;
}

export function bestLine(series: Series): Point[] {
  const points = Array.from(series.records ?? [], (index): Point => [
    positionAt(series, index),
    series.current[index] / series.scale,
  ]);
  const last = points.at(-1);
  return last ? [...points, [positionAt(series, series.length - 1), last[1]]] : [];
}

/** A method's own curves; past `count` changes, only every so many. */
export function extraLines(series: Series, range: Range, count: number): Point[][] {
  const { extra, scale, length } = series;
  if (!extra || extra.indices.length === 0) return [];
  const { indices } = extra;
  const [first, end] = indicesIn(series, range).map((index) =>
    firstIndex(indices.length, (change) => indices[change] > index),
  );
  const stride = Math.ceil((end - first + 1) / count);
  return extra.costs.map((costs) => {
    const points: Point[] = [];
    for (let change = first - 1; change < end - 1; change += stride)
      points.push([positionAt(series, indices[change]), costs[change] / scale]);
    const last = costs[end - 1] / scale;
    return [...points, [positionAt(series, indices[end - 1]), last], [positionAt(series, length - 1), last]];
  });
}

export interface RestartMark {
  at: number;
  /** Counted from 1, so the first mark is that of restart 2. */
  number: number;
}

/** Where the restarts seen so far began; none if there would be more than `most`. */
function restartStarts(series: Series, range: Range, most: number): RestartMark[] {
  const { restartLength } = series;
  const [first, end] = indicesIn(series, range);
  if ((end - first) / restartLength > most) return [];
  const marks: RestartMark[] = [];
  for (let done = Math.floor(first / restartLength) + 1; done * restartLength < end; done++) {
    const index = done * restartLength;
    const at = (positionAt(series, index - 1) + positionAt(series, index)) / 2;
    if (at >= range[0]) marks.push({ at, number: done + 1 });
  }
  return marks;
}

/** One list if the lanes restart at the same places, else one for each lane. Empty if there is nothing to mark. */
export function restartMarks(lanes: Series[], range: Range, most: number): RestartMark[][] {
  const marks = lanes.map((series) => restartStarts(series, range, most));
  if (marks.every(({ length }) => length === 0)) return [];
  return new Set(marks.map((ofLane) => ofLane.map(({ at }) => at).join())).size === 1 ? [marks[0]] : marks;
}

/** The corners of a step line that are in force somewhere in the range. */
export const stepsIn = (points: Point[], [from, to]: Range) =>
  points.filter(([at], index) => at <= to && (points[index + 1]?.[0] ?? Infinity) >= from);
