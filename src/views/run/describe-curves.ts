import type { Size } from '../../charts/canvas';
import { curvePlot, type LineKind } from '../../charts/curves/parts';
import { isCrowded, restartMarks, type Range } from '../../charts/curves/points';
import type { Curve, ReferenceLine } from '../../charts/curves/run-curve';
import type { StepCurve } from '../../charts/curves/step-curve';
import type { Palette } from '../../charts/palette';
import { costOf, inFileUnits } from '../../core/cost';
import type { Messages } from '../../i18n/en';
import type { Reference } from '../../samples/references';
import { curvesOf } from '../../solvers/settings';
import { removalsOf } from '../../solvers/steps';
import { wordsOf } from '../../text/describe';
import { type Frame } from '../../trace/frame';
import type { Timeline } from '../../trace/playhead';
import type { CurveAxis, Series } from '../../trace/series';

// What the two curves show, for the screen and for print alike.

interface Surface {
  text: Messages;
  size: Size;
  palette: Palette;
}

/** For a curve whose element has not been measured yet. */
export const NO_SIZE: Size = { width: 0, height: 0 };

/** Leaves room on the axis for costs up to about `highest`, and at the right for the labels. */
const plotFor = ({ text, size, palette }: Surface, highest: number, labels: string[] = []) =>
  curvePlot(size, palette, text.numbers.tick(highest < 10 ? 0.25 : Math.round(highest)), labels);

/** The cost may fall by a little more than the share of the columns that are removed. */
const DIP_MARGIN = 0.12;

/** Estimates from an episode's first step how far its cost will go, and in how many steps. */
function expectationOf({ instance, episode: { before }, past: [opening] }: Frame, reference?: Reference) {
  const start = inFileUnits(instance, costOf(instance, before));
  const removals = removalsOf(opening);
  if (removals === undefined) return { low: 0, high: Math.max(start, reference?.value ?? 0), steps: 10 };
  const low = Math.max(0, start * (1 - removals / before.length - DIP_MARGIN));
  return { low, high: start, steps: Math.ceil(2.3 * removals) + 3 };
}

export const stepCurveTitle = ({ pictures }: Messages, { episode, opening }: Frame) =>
  pictures.curve.episode[
    opening.kind === 'choose' ? 'move' : episode.iteration === 0 ? 'construction' : 'iteration'
  ];

export function describeStepCurve(surface: Surface, frame: Frame, reference?: Reference): StepCurve {
  const {
    pictures: { curve },
    inspect,
    numbers,
  } = surface.text;
  const { instance, toBeat } = frame;
  const expected = expectationOf(frame, reference);
  const points = frame.trail.map(({ cost, role }) => ({ cost: inFileUnits(instance, cost), role }));
  const level =
    toBeat === undefined
      ? reference && {
          value: reference.value,
          label: `${inspect.references[reference.kind]} ${numbers.exact(reference.value)}`,
        }
      : { value: inFileUnits(instance, toBeat), label: curve.toBeat(numbers.cost(instance, toBeat)) };
  const isCover = frame.uncovered === 0;
  return {
    points,
    expected,
    level,
    tip: { label: curve.tip(numbers.cost(instance, frame.cost), isCover), isCover },
    plot: plotFor(surface, 1.3 * Math.max(expected.high, points[points.length - 1].cost)),
    palette: surface.palette,
    formatCost: numbers.tick,
  };
}

export interface RunsShown {
  runs: Timeline;
  axis: CurveAxis;
  /** As much of each run as has been seen. */
  lanes: Series[];
  range: Range;
  reference?: Reference;
  /** For two lanes: their names, and whether there is room for the current cost beside the best. */
  names?: string[];
  isRoomy?: boolean;
}

export function describeRunCurve(surface: Surface, shown: RunsShown) {
  const { text, palette } = surface;
  const {
    pictures: { curve: words },
    inspect,
    compare,
    numbers,
  } = text;
  const { runs, axis, lanes, range, reference, names, isRoomy = false } = shown;
  const { instance, settings } = runs[0];
  const references: ReferenceLine[] = reference
    ? [
        {
          name: inspect.references[reference.kind],
          figure: numbers.exact(reference.value),
          value: reference.value,
          term: reference.kind === 'bound' ? 'bound' : undefined,
        },
      ]
    : [];
  const firstCost = inFileUnits(instance, lanes[0].current[axis === 'pick' ? lanes[0].length - 1 : 0] ?? 0);
  const mayRestart = axis !== 'pick' && runs.some(({ schedule }) => schedule.restarts > 1);
  const plot = plotFor(surface, Math.max(1.3 * firstCost, reference?.value ?? 0), [
    ...references.flatMap(({ name, figure }) => [name, figure]),
    ...(names?.map((name) => `${name} `) ?? []),
    ...(mayRestart ? [words.restart] : []),
  ]);
  const isReadable = !lanes.some((series) => isCrowded(series, range));
  const marks = mayRestart ? restartMarks(lanes, range, plot.width / palette.rem) : [];
  const curve: Curve = {
    lanes,
    references,
    race: names && { names, showsDetail: axis !== 'pick' && isReadable && isRoomy },
    restarts: { marks, name: words.restart },
    range,
    plot,
    palette,
    formatCost: numbers.tick,
    formatCount: axis === 'time' ? numbers.seconds : axis === 'work' ? numbers.compact : numbers.whole,
    isContinuous: axis === 'time',
  };

  const extras = names ? [] : curvesOf(settings).map((name) => wordsOf(text, settings).curves[name]);
  const usual = isReadable ? (['tried', 'current', 'best'] as const) : (['best', 'ends'] as const);
  const kinds = [
    ...(extras.length > 0 ? (['best'] as const) : usual),
    ...(marks.length > 0 ? (['restart'] as const) : []),
  ];
  const key: { kind: LineKind; meaning: string }[] = [
    ...extras.map((meaning, index) => ({ kind: `extra-${index}` as const, meaning })),
    ...kinds.map((kind) => ({ kind, meaning: words[kind] })),
  ];
  const usualTitle = extras.length > 0 ? words.title : words.titles[axis === 'count' ? 'iteration' : axis];
  return {
    curve,
    title: names && axis !== 'pick' ? compare.curve.title : usualTitle,
    key: names || axis === 'pick' ? [] : key,
  };
}
