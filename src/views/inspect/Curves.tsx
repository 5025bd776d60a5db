import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { textWidth } from '../../charts/canvas';
import { curveFont } from '../../charts/curves/run-curve';
import { drawStepCurve, stepExtent } from '../../charts/curves/step-curve';
import { costOf, inFileUnits } from '../../core/cost';
import type { Reference } from '../../samples/references';
import type { Player } from '../../state/player';
import type { Frame } from '../../trace/frame';
import { momentAt } from '../../trace/playhead';
import { useReferences } from '../hooks/useReferences';
import { useStage } from '../lab';
import { EnlargeButton } from '../run/Enlarge';
import { RunCurve } from '../run/RunCurve';
import { useCurvePlot } from '../run/useCurvePlot';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';

/** The dip may go a little deeper than the share of the columns that leave. */
const DIP_MARGIN = 0.12;

/** How far the episode's curve is expected to go, judged from its first step. */
function expectationOf({ instance, episode: { before }, past: [opening] }: Frame, reference?: Reference) {
  const start = inFileUnits(instance, costOf(instance, before));
  if (opening.kind !== 'draw' && opening.kind !== 'neighbour')
    return { low: 0, high: Math.max(start, reference?.value ?? 0), steps: 10 };
  const low = Math.max(0, start * (1 - opening.removals / before.length - DIP_MARGIN));
  return { low, high: start, steps: Math.ceil(2.3 * opening.removals) + 3 };
}

function StepCurve({
  player,
  reference,
  children,
}: {
  player: Player;
  reference?: Reference;
  children: ReactNode;
}) {
  const { pictures, inspect, numbers } = useText();
  const { curve } = pictures;
  const { frame } = useMoment(player);
  const { instance, episode, toBeat } = frame;
  const title = curve.episode[episode.iteration === 0 ? 'construction' : 'iteration'];
  const expected = expectationOf(frame, reference);
  const points = frame.trail.map(({ cost, role }) => ({ cost: inFileUnits(instance, cost), role }));
  const { measured, plot, rem, palette } = useCurvePlot(
    1.3 * Math.max(expected.high, points[points.length - 1].cost),
  );
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (!svg.current || !plot) return;
    const level =
      toBeat === undefined
        ? reference && {
            value: reference.value,
            label: `${inspect.references[reference.kind]} ${numbers.exact(reference.value)}`,
          }
        : { value: inFileUnits(instance, toBeat), label: curve.toBeat(numbers.cost(instance, toBeat)) };
    const isCover = frame.uncovered === 0;
    drawStepCurve(svg.current, {
      points,
      expected,
      level,
      tip: { label: curve.tip(numbers.cost(instance, frame.cost), isCover), isCover },
      plot,
      rem,
      widthOf: (label) => textWidth(label, curveFont(palette, 600)),
      formatCost: numbers.tick,
    });
  });
  function seek({ clientX, currentTarget }: MouseEvent): void {
    if (!plot) return;
    const share = (clientX - currentTarget.getBoundingClientRect().left - plot.left) / plot.width;
    player.seek({
      episode: episode.index,
      step: Math.max(0, Math.round(share * stepExtent({ points, expected }))),
    });
  }
  return (
    <div className="curve-pane steps">
      <div className="panel-head">
        <h2>{title}</h2>
        {children}
      </div>
      <div className="drawing curve" ref={measured}>
        <svg ref={svg} role="img" aria-label={title} onPointerUp={seek} />
      </div>
    </div>
  );
}

/** The run so far, and beside it the episode under way at a scale where each step shows. */
export function Curves() {
  const { curve } = useText().pictures;
  const player = useStage().players.inspect;
  const [reference] = useReferences();
  const hasRun = player.useStore(
    ({ runs, reach, playhead }) =>
      runs[0].schedule.iterations > 0 && (reach.episodes > 1 || playhead.episode > 0),
  );
  const opening = player.useStore(({ runs, playhead }) => momentAt(runs[0], playhead).episode.steps[0].kind);
  const hasSteps = opening !== 'finish' && opening !== 'found';
  const isConstruction = player.useStore(({ runs }) => runs[0].schedule.iterations === 0);
  const enlarge = <EnlargeButton name="curve" title={curve.title} />;
  return (
    <div className="curves" data-testid="cost-curve">
      {(hasRun || !hasSteps) && (
        <RunCurve player={player} axis={isConstruction ? 'pick' : 'iteration'} reference={reference}>
          {!hasSteps && enlarge}
        </RunCurve>
      )}
      {hasSteps && (
        <StepCurve player={player} reference={reference}>
          {enlarge}
        </StepCurve>
      )}
    </div>
  );
}
