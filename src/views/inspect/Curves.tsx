import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { drawStepCurve, stepExtent } from '../../charts/curves/step-curve';
import type { Reference } from '../../samples/references';
import type { Player } from '../../state/player';
import { momentAt } from '../../trace/playhead';
import { usePalette } from '../hooks/usePalette';
import { useReferences } from '../hooks/useReferences';
import { useSize } from '../hooks/useSize';
import { useIsOnPaper, useStage } from '../lab';
import { describeStepCurve, NO_SIZE, stepCurveTitle } from '../run/describe-curves';
import { EnlargeButton } from '../run/Enlarge';
import { RunCurve } from '../run/RunCurve';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';
import { deferred } from '../deferred';

const SaveStepCurve = deferred('SaveStepCurve');

export function StepCurve({
  player,
  reference,
  children,
}: {
  player: Player;
  reference?: Reference;
  children: ReactNode;
}) {
  const text = useText();
  const palette = usePalette();
  const [measured, size] = useSize();
  const { frame } = useMoment(player);
  const isOnPaper = useIsOnPaper();
  const title = stepCurveTitle(text, frame);
  const curve = describeStepCurve({ text, size: size ?? NO_SIZE, palette }, frame, reference);
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (svg.current && size) drawStepCurve(svg.current, curve);
  });
  function seek({ clientX, currentTarget }: MouseEvent): void {
    const { plot } = curve;
    const share = (clientX - currentTarget.getBoundingClientRect().left - plot.left) / plot.width;
    player.seek({
      episode: frame.episode.index,
      step: Math.max(0, Math.round(share * stepExtent(curve))),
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
        {isOnPaper && <SaveStepCurve name={title} frame={frame} reference={reference} />}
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
        // Beside the run's curve it is narrower and lower, and must not be drawn once at its old size.
        <StepCurve key={String(hasRun)} player={player} reference={reference}>
          {enlarge}
        </StepCurve>
      )}
    </div>
  );
}
