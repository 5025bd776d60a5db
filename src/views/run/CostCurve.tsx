import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { fontOf, textWidth } from '../../charts/canvas';
import { curvePlot, drawCostCurve, listenOnCurve } from '../../charts/cost-curve';
import type { Range } from '../../charts/curve-points';
import { clamp } from '../../core/numbers';
import type { Reference } from '../../samples/references';
import type { Player } from '../../state/player';
import { axisValueAt, extentOf, placeAtAxisValue, seriesOf, type CurveAxis } from '../../trace/series';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { useText } from '../text';

interface Props {
  player: Player;
  axis: CurveAxis;
  references: Reference[];
  /** Stands beside the title, in place of the usual key. */
  children?: ReactNode;
}

/** A click this near an iteration's dot means that iteration's result; further off, a step on the way. */
const SNAP_PIXELS = 6;

function Playhead({ player, axis, range }: Pick<Props, 'player' | 'axis'> & { range: Range }) {
  const value = player.useStore(({ runs, playhead }) => axisValueAt(runs, axis, playhead));
  const share = (value - range[0]) / (range[1] - range[0]);
  const style = { transform: `translateX(${100 * clamp(share, 0, 0.997)}%)` };
  return <div className={share < 0 || share > 1.02 ? 'future outside' : 'future'} style={style} />;
}

export function CostCurve({ player, axis, references, children }: Props) {
  const { inspect, numbers } = useText();
  const { curve } = inspect;
  const title = curve.titles[axis === 'count' ? 'iteration' : axis];
  const palette = usePalette();
  const { rem } = palette;
  const runs = player.useStore((state) => state.runs);
  const revision = player.useStore((state) => state.revision);
  const extent = player.useStore((state) => extentOf(state.runs, axis));
  const [measured, size] = useSize();
  const picture = useRef<SVGSVGElement>(null);
  const overlay = useRef<SVGSVGElement>(null);
  const [zoomed, setZoomed] = useStateFor<Range | undefined>(
    useMemo(() => [runs, axis], [runs, axis]),
    undefined,
  );
  const range = useMemo<Range>(() => zoomed ?? [0, extent], [zoomed, extent]);
  const isNarrow = size !== undefined && size.width < 30 * rem;
  const lines = useMemo(
    () =>
      references
        .filter(({ value }, index) => references.findIndex((other) => other.value === value) === index)
        .map(({ kind, value }) => ({
          value,
          label: `${inspect.references[kind]}${isNarrow ? '' : ` ${numbers.exact(value)}`}`,
        })),
    [references, isNarrow, inspect, numbers],
  );
  const labelWidth = Math.max(0, ...lines.map(({ label }) => textWidth(label, fontOf(palette, 0.83 * rem))));
  const plot = useMemo(() => size && curvePlot(size, rem, labelWidth), [size, rem, labelWidth]);

  useLayoutEffect(() => {
    if (!picture.current || !plot) return;
    picture.current.dataset.revision = String(revision);
    drawCostCurve(picture.current, {
      lanes: runs.map((run) => seriesOf(run, axis)),
      references: lines,
      range,
      plot,
      rem,
      formatCost: numbers.tick,
      formatCount: (count) => (axis === 'work' ? numbers.compact(count) : numbers.whole(count)),
    });
  }, [runs, revision, axis, lines, range, plot, rem, numbers]);

  const span = range[1] - range[0];
  const click = useEffectEvent((at: number, width: number) =>
    player.seek(placeAtAxisValue(runs, axis, range[0] + at * span, (SNAP_PIXELS * span) / width)),
  );
  const brush = useEffectEvent((from: number, to: number) =>
    setZoomed([Math.floor(range[0] + from * span), Math.ceil(range[0] + to * span)]),
  );
  useEffect(() => {
    if (overlay.current && plot)
      listenOnCurve(overlay.current, plot, {
        click: (at) => click(at, plot.width),
        brush: (from, to) => brush(from, to),
      });
  }, [plot]);

  return (
    <>
      <div className="panel-head">
        <h2>{title}</h2>
        {children ??
          (axis === 'iteration' && (
            <ul className="key">
              {(['tried', 'current', 'best'] as const).map((line) => (
                <li key={line}>
                  <i className={`swatch ${line}`} /> {curve[line]}
                </li>
              ))}
            </ul>
          ))}
        {zoomed ? (
          <button className="link" onClick={() => setZoomed(undefined)}>
            {curve.wholeRun}
          </button>
        ) : (
          <span className="aside hint">{curve.hint}</span>
        )}
      </div>
      <div className="stage curve" ref={measured} data-testid="cost-curve">
        <svg ref={picture} role="img" aria-label={title} />
        {plot && (
          <div className="curve-window" style={plot}>
            <Playhead player={player} axis={axis} range={range} />
          </div>
        )}
        <svg ref={overlay} aria-hidden />
      </div>
    </>
  );
}
