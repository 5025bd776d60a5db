import { useLayoutEffect, useMemo, useRef } from 'react';
import { drawClosingIn } from '../../charts/curves/closing-in';
import { gap, inFileUnits } from '../../core/cost';
import type { Instance } from '../../core/instance';
import { AUTO_SECONDS } from '../../solvers/optimum/descriptors';
import { narrateProof } from '../../text/narrate';
import { overlay } from './overlay';
import { isProven } from '../../workers/optimise';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useCurrentEntry, useStage, useLab } from '../lab';
import { CostFigure } from '../run/Figure';
import { useText } from '../text';
import { ModePanels } from './ModePanels';

function ClosingIn({ instance }: { instance: Instance }) {
  const { optimum, numbers } = useText();
  const { history, seconds } = useLab().work.optimumOf(instance).useStore();
  const palette = usePalette();
  const [measured, size] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (!svg.current || !size) return;
    const samples = [...history, ...history.slice(-1).map((last) => ({ ...last, seconds: 1.05 * seconds }))];
    drawClosingIn(svg.current, {
      samples: samples.map((sample) => ({
        ...sample,
        cost: inFileUnits(instance, sample.cost),
        bound: inFileUnits(instance, sample.bound),
      })),
      size,
      palette,
      labels: { cost: optimum.figures.best, bound: optimum.figures.bound },
      formatCost: numbers.tick,
      formatSeconds: (time) => `${numbers.significant(time, 3)} s`,
    });
  }, [history, seconds, instance, size, palette, optimum, numbers]);
  return (
    <div className="drawing curve" ref={measured}>
      <svg ref={svg} role="img" aria-label={optimum.chart} />
    </div>
  );
}

export function FindOptimum() {
  const text = useText();
  const { optimum, numbers } = text;
  const { instance } = useCurrentEntry();
  const { useStore, search, stop } = useLab().work.optimumOf(instance);
  const { progress, seconds, isRunning } = useStore();
  const heuristic = useStage().players.inspect.useStore(({ runs }) => runs[0].best);
  const { best, bound } = progress;
  const selection = useMemo(
    () => overlay(instance, heuristic.cover, best?.cover ?? []),
    [instance, heuristic, best],
  );
  const open = best && (isProven(progress) ? 0 : gap(best.cost, bound));
  const ending = isProven(progress) ? 'proven' : 'ended';
  const phase = isRunning ? (seconds < AUTO_SECONDS ? 'auto' : 'exact') : ending;
  const shared = [...selection.roles.values()].filter((role) => role === 'cover').length;
  const hasHeuristic = heuristic.cover.length > 0;
  const figures = (
    <>
      <CostFigure label={optimum.figures.best} instance={instance} cost={best?.cost} testId="best-cost">
        {hasHeuristic && optimum.figures.heuristic(numbers.cost(instance, heuristic.cost))}
      </CostFigure>
      <CostFigure label={optimum.figures.bound} instance={instance} cost={bound} testId="lower-bound">
        {open !== undefined && optimum.figures.open(numbers.percent(open))}
      </CostFigure>
    </>
  );
  return (
    <ModePanels
      sentence={best ? narrateProof(text, instance, best.cost, progress) : optimum.starting}
      isAnnounced={!isRunning}
      figures={figures}
      selection={selection}
    >
      <div className="panel-head">
        <h2>
          {optimum.phases[phase]} <span className="aside">· {numbers.fixed(seconds, 1)} s</span>
        </h2>
        {phase !== 'proven' && (
          <button className="small" onClick={() => (isRunning ? stop() : void search(heuristic))}>
            {isRunning ? optimum.stop : optimum.again}
          </button>
        )}
      </div>
      <ClosingIn instance={instance} />
      {best && hasHeuristic && heuristic.cost >= best.cost && (
        <p>
          {optimum.overlay(
            shared,
            heuristic.cover.length,
            numbers.cost(instance, heuristic.cost - best.cost),
          )}
        </p>
      )}
    </ModePanels>
  );
}
