import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { isCrowded, restartMarks, type Range } from '../../charts/curves/points';
import { drawRunCurve, listenOnCurve, type ReferenceLine } from '../../charts/curves/run-curve';
import { inFileUnits } from '../../core/cost';
import { clamp } from '../../core/numbers';
import type { Reference } from '../../samples/references';
import { curvesOf } from '../../solvers/settings';
import type { Player } from '../../state/player';
import { wordsOf } from '../../text/describe';
import {
  axisValueAt,
  extentOf,
  playheadAtAxisValue,
  placedLength,
  seriesOf,
  type CurveAxis,
} from '../../trace/series';
import { Explained } from '../controls/Terms';
import { useStateFor } from '../hooks/useStateFor';
import { useText } from '../text';
import { useCurvePlot } from './useCurvePlot';

interface Props {
  player: Player;
  axis: CurveAxis;
  reference?: Reference;
  /** For two lanes: their names, and whether there is room for the current cost beside the best. */
  race?: { names: string[]; isRoomy: boolean };
  children?: ReactNode;
}

const KEYS = {
  readable: ['tried', 'current', 'best'],
  crowded: ['best', 'ends'],
} as const;

/** A click this near an iteration's dot means that iteration's result; further off, a step on the way. */
const SNAP_PIXELS = 6;

function Playhead({ player, axis, range }: Pick<Props, 'player' | 'axis'> & { range: Range }) {
  const value = player.useStore(({ runs, playhead }) => axisValueAt(runs, axis, playhead, true));
  const share = (value - range[0]) / (range[1] - range[0]);
  const style = { transform: `translateX(${100 * clamp(share, 0, 0.997)}%)` };
  return <div className={share < 0 || share > 1.2 ? 'future outside' : 'future'} style={style} />;
}

/** The cost from episode to episode, as far as the playhead has ever been. */
export function RunCurve({ player, axis, reference, race, children }: Props) {
  const text = useText();
  const { pictures, inspect, compare, numbers } = text;
  const { curve } = pictures;
  const runs = player.useStore((state) => state.runs);
  const extras = race
    ? []
    : curvesOf(runs[0].settings).map((name) => wordsOf(text, runs[0].settings).curves[name]);
  const usualTitle = extras.length > 0 ? curve.title : curve.titles[axis === 'count' ? 'iteration' : axis];
  const title = race && axis !== 'pick' ? compare.curve.title : usualTitle;
  const reach = player.useStore(
    useShallow(({ reach: furthest }) => (axis === 'pick' ? furthest : { ...furthest, steps: 0 })),
  );
  const lengths = player.useStore(
    useShallow((state) => state.runs.map((run) => Math.min(reach.episodes, placedLength(run, axis)))),
  );
  const lanes = useMemo(
    () => runs.map((run, lane) => seriesOf(run, axis, { ...reach, episodes: lengths[lane] })),
    [runs, axis, reach, lengths],
  );
  const extent = player.useStore((state) => extentOf(state.runs, axis, reach));
  const firstCost = inFileUnits(
    runs[0].instance,
    lanes[0].current[axis === 'pick' ? lanes[0].length - 1 : 0] ?? 0,
  );
  const references = useMemo(
    (): ReferenceLine[] =>
      reference
        ? [
            {
              name: inspect.references[reference.kind],
              figure: numbers.exact(reference.value),
              value: reference.value,
              term: reference.kind === 'bound' ? 'bound' : undefined,
            },
          ]
        : [],
    [reference, inspect, numbers],
  );
  const mayRestart = axis !== 'pick' && runs.some(({ schedule }) => schedule.restarts > 1);
  const { measured, plot, rem } = useCurvePlot(Math.max(1.3 * firstCost, reference?.value ?? 0), [
    ...references.flatMap(({ name, figure }) => [name, figure]),
    ...(race?.names.map((name) => `${name} `) ?? []),
    ...(mayRestart ? [curve.restart] : []),
  ]);
  const picture = useRef<SVGSVGElement>(null);
  const overlay = useRef<SVGSVGElement>(null);
  const [zoomed, setZoomed] = useStateFor<Range | undefined>(
    useMemo(() => [runs, axis], [runs, axis]),
    undefined,
  );
  const range = useMemo<Range>(() => zoomed ?? [0, extent], [zoomed, extent]);
  const isReadable = !lanes.some((series) => isCrowded(series, range));
  const showsDetail = axis !== 'pick' && isReadable && (zoomed !== undefined || race?.isRoomy === true);
  const isEmpty = lanes.every(({ length }) => length === 0);
  const names = race?.names;
  const restarts = useMemo(
    () => ({
      marks: plot && mayRestart ? restartMarks(lanes, range, plot.width / rem) : [],
      name: curve.restart,
    }),
    [lanes, range, plot, rem, mayRestart, curve],
  );

  useLayoutEffect(() => {
    if (!picture.current || !plot) return;
    drawRunCurve(picture.current, {
      lanes,
      references,
      race: names && { names, showsDetail },
      restarts,
      range,
      plot,
      rem,
      formatCost: numbers.tick,
      formatCount: axis === 'time' ? numbers.seconds : axis === 'work' ? numbers.compact : numbers.whole,
      isContinuous: axis === 'time',
    });
  }, [lanes, axis, references, names, showsDetail, restarts, range, plot, rem, numbers]);

  const span = range[1] - range[0];
  const click = useEffectEvent((at: number, width: number) =>
    player.jump((timeline) =>
      playheadAtAxisValue(timeline, axis, range[0] + at * span, (SNAP_PIXELS * span) / width),
    ),
  );
  const brush = useEffectEvent((from: number, to: number) => {
    const [low, high] = [range[0] + from * span, range[0] + to * span];
    setZoomed(axis === 'time' ? [low, high] : [Math.floor(low), Math.ceil(high)]);
  });
  useEffect(() => {
    if (overlay.current && plot)
      listenOnCurve(overlay.current, plot, {
        click: (at) => click(at, plot.width),
        brush: (from, to) => brush(from, to),
      });
  }, [plot]);

  const usual = [
    ...(extras.length > 0 ? (['best'] as const) : KEYS[isReadable ? 'readable' : 'crowded']),
    ...(restarts.marks.length > 0 ? (['restart'] as const) : []),
  ];
  const lines = [
    ...extras.map((name, index) => [`extra-${index}`, name]),
    ...usual.map((line) => [line, curve[line]]),
  ];
  return (
    <div className="curve-pane run">
      <div className="panel-head">
        <h2>{title}</h2>
        {race && <span className="key">{showsDetail && compare.curve.detail}</span>}
        {!race && axis !== 'pick' && (
          <ul className="key">
            {lines.map(([line, name]) => (
              <li key={line}>
                <i className={`swatch ${line}`} />{' '}
                <span>
                  <Explained text={name} />
                </span>
              </li>
            ))}
          </ul>
        )}
        {zoomed && (
          <button className="link" onClick={() => setZoomed(undefined)}>
            {curve.wholeRun}
          </button>
        )}
        {children}
      </div>
      <div className="drawing curve" ref={measured}>
        <svg ref={picture} role="img" aria-label={title} />
        {plot && (
          <div className="curve-window" style={plot}>
            <Playhead player={player} axis={axis} range={range} />
          </div>
        )}
        {isEmpty && <p className="empty aside">{curve.empty}</p>}
        <svg ref={overlay} aria-hidden />
      </div>
    </div>
  );
}
