import type { Frame } from '../../trace/frame';
import { useReferences } from '../hooks/useReferences';
import { CostFigure, Gap, SelectionFigure } from '../run/Figure';
import { useText } from '../text';

export function RunFigures({ frame }: { frame: Frame }) {
  const { figures } = useText().inspect;
  const references = useReferences();
  const { instance, best } = frame;
  return (
    <>
      <SelectionFigure label={figures.cost} selection={frame} />
      <CostFigure label={figures.best} instance={instance} cost={best} testId="best-cost">
        {best === undefined ? (
          figures.noBest
        ) : (
          <Gap instance={instance} cost={best} references={references} />
        )}
      </CostFigure>
    </>
  );
}
