import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Range } from '../../charts/curves/points';
import { drawRunCurve } from '../../charts/curves/run-curve';
import { clamp } from '../../core/numbers';
import type { Reference } from '../../samples/references';
import type { Player } from '../../state/player';
import {
  axisValueAt,
  extentOf,
  playheadAtAxisValue,
  placedLength,
  seriesOf,
  type CurveAxis,
} from '../../trace/series';
import { Explained } from '../controls/Terms';
import { useDownloaded } from '../deferred/downloads';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { useIsOnPaper } from '../lab';
import { useText } from '../text';
import { describeRunCurve, NO_SIZE } from './describe-curves';
import { deferred, deferredViews } from '../deferred';

const SaveRunCurve = deferred('SaveRunCurve');

interface Props {
  player: Player;
  axis: CurveAxis;
  reference?: Reference;
  /** For two lanes: their names, and whether there is room for the current cost beside the best. */
  race?: { names: string[]; isRoomy: boolean };
  children?: ReactNode;
}

/** A click this near an iteration's dot goes to its last step. Further away, it goes to a step in between. */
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
  const words = text.pictures.curve;
  const isOnPaper = useIsOnPaper();
  const palette = usePalette();
  const [measured, size] = useSize();
  const runs = player.useStore((state) => state.runs);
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
  const picture = useRef<SVGSVGElement>(null);
  const overlay = useRef<SVGSVGElement>(null);
  const [zoomed, setZoomed] = useStateFor<Range | undefined>(
    useMemo(() => [runs, axis], [runs, axis]),
    undefined,
  );
  const range = useMemo<Range>(() => zoomed ?? [0, extent], [zoomed, extent]);
  const isEmpty = lanes.every(({ length }) => length === 0);
  const names = race?.names;
  const isRoomy = zoomed !== undefined || race?.isRoomy;
  const { curve, title, key } = useMemo(
    () =>
      describeRunCurve(
        { text, size: size ?? NO_SIZE, palette },
        { runs, axis, lanes, range, reference, names, isRoomy },
      ),
    [text, size, palette, runs, axis, lanes, range, reference, names, isRoomy],
  );
  useLayoutEffect(() => {
    if (picture.current && size) drawRunCurve(picture.current, curve);
  }, [curve, size]);

  const span = range[1] - range[0];
  const click = useEffectEvent((at: number) =>
    player.jump((timeline) =>
      playheadAtAxisValue(timeline, axis, range[0] + at * span, (SNAP_PIXELS * span) / curve.plot.width),
    ),
  );
  const brush = useEffectEvent((from: number, to: number) => {
    const [low, high] = [range[0] + from * span, range[0] + to * span];
    setZoomed(axis === 'time' ? [low, high] : [Math.floor(low), Math.ceil(high)]);
  });
  // The curve is drawn without that download, so only a user who has clicked on it is waiting.
  const [isClicked, setIsClicked] = useState(false);
  const listenOnCurve = useDownloaded(deferredViews, isClicked)?.listenOnCurve;
  // A new brush would end a drag, so it is made only when the plot moves.
  const { left, top, width, height } = curve.plot;
  useEffect(() => {
    if (overlay.current)
      listenOnCurve?.(
        overlay.current,
        { left, top, width, height },
        {
          click: (at) => click(at),
          brush: (from, to) => brush(from, to),
        },
      );
  }, [listenOnCurve, left, top, width, height]);

  return (
    <div className="curve-pane run">
      <div className="panel-head">
        <h2>{title}</h2>
        {race && <span className="key">{curve.race?.showsDetail && text.compare.curve.detail}</span>}
        {key.length > 0 && (
          <ul className="key">
            {key.map(({ kind, meaning }) => (
              <li key={kind}>
                <i className={`swatch ${kind}`} />{' '}
                <span>
                  <Explained text={meaning} />
                </span>
              </li>
            ))}
          </ul>
        )}
        {zoomed && (
          <button className="link" onClick={() => setZoomed(undefined)}>
            {words.wholeRun}
          </button>
        )}
        {children}
      </div>
      <div className="drawing curve" ref={measured}>
        <svg ref={picture} role="img" aria-label={title} />
        {size && (
          <div className="curve-window" style={curve.plot}>
            <Playhead player={player} axis={axis} range={range} />
          </div>
        )}
        {isEmpty && <p className="empty aside">{words.empty}</p>}
        {isOnPaper ? (
          <SaveRunCurve name={title} {...{ runs, reach, axis, reference, names }} />
        ) : (
          <svg ref={overlay} aria-hidden onPointerUp={() => setIsClicked(true)} />
        )}
      </div>
    </div>
  );
}
