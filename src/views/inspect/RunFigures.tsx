import type { Frame } from '../../trace/frame';
import { useReferences } from '../hooks/useReferences';
import { CostFigure, GapFigure } from '../run/Figure';
import { useText } from '../text';

export function RunFigures({ frame: { instance, cost, toBeat, best } }: { frame: Frame }) {
  const { figures } = useText().inspect;
  const references = useReferences();
  return (
    <>
      <CostFigure label={figures.cost} instance={instance} cost={cost} />
      <CostFigure label={figures.toBeat} instance={instance} cost={toBeat} />
      <CostFigure label={figures.best} instance={instance} cost={best} testId="best-cost" />
      <GapFigure instance={instance} cost={best} references={references} />
    </>
  );
}
