import { useEffect, useMemo } from 'react';
import { plainText } from '../../i18n/sentence';
import { methodOf } from '../../solvers/settings';
import { isQuickToCount } from '../../state/compare/counting';
import type { Timeline } from '../../trace/playhead';
import { naturalAxis, type CurveAxis } from '../../trace/series';
import { Segmented } from '../controls/Segmented';
import { useReferences } from '../hooks/useReferences';
import { useStateFor } from '../hooks/useStateFor';
import { useStage } from '../lab';
import { EnlargeButton, useEnlarged } from '../run/Enlarge';
import { RunCurve } from '../run/RunCurve';
import { useText } from '../text';
import { useLaneNames } from './useLanes';

type Measure = 'iteration' | 'work' | 'time';

/** What the lanes can be measured by. The first is the fairest. */
function measuresOf(runs: Timeline): Measure[] {
  const units = runs.map(({ settings }) => methodOf(settings).unit);
  if (units.includes('second')) return ['time'];
  if (units.every((unit) => unit === 'pick')) return ['iteration'];
  if (units[0] === units[1] || units.includes('pick')) return ['iteration', 'work', 'time'];
  // Short runs are over too soon to be timed, and long ones take long to count.
  const isLong = runs.some((run) => !run.schedule.isOpenEnded && !isQuickToCount(run));
  return isLong ? ['time', 'work', 'iteration'] : ['work', 'time', 'iteration'];
}

/** The measure that the chart and the verdict go by. */
export function useRaceAxis() {
  const { players, comparison } = useStage();
  const runs = players.compare.useStore((state) => state.runs);
  const measures = measuresOf(runs);
  const [measure, onMeasure] = useStateFor(String(measures), measures[0]);
  useEffect(() => {
    if (measure === 'work' && runs.length > 0) comparison.counting.count();
  }, [measure, runs, comparison]);
  const axis: CurveAxis = measure === 'iteration' ? naturalAxis(runs) : measure;
  return { axis, measure, onMeasure, hasChoice: measures.length > 1 };
}

export function RaceCurve({ axis, measure, onMeasure, hasChoice }: ReturnType<typeof useRaceAxis>) {
  const { compare, pictures } = useText();
  const [reference] = useReferences();
  const phrases = useLaneNames();
  const names = useMemo(() => phrases.map(plainText), [phrases]);
  const isRoomy = useEnlarged() === 'curve';
  return (
    <div className="curves" data-testid="cost-curve">
      <RunCurve
        player={useStage().players.compare}
        axis={axis}
        reference={reference}
        race={{ names, isRoomy }}
      >
        {hasChoice && (
          <Segmented
            label={compare.axes.label}
            options={compare.axes.names}
            value={measure}
            onChange={onMeasure}
          />
        )}
        <EnlargeButton name="curve" title={pictures.curve.title} />
      </RunCurve>
    </div>
  );
}
