import type { CSSProperties } from 'react';
import { gap, inFileUnits } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Reference } from '../../samples/references';
import { useText } from '../text';

const NONE = '–';

export function Figure({ label, value, ...data }: { label: string; value?: string; title?: string }) {
  return (
    <div className="figure">
      <dt>{label}</dt>
      <dd {...data} style={{ '--length': value?.length ?? 1 } as CSSProperties}>
        {value ?? NONE}
      </dd>
    </div>
  );
}

interface CostProps {
  instance: Instance;
  /** In stored units. */
  cost?: number;
}

export function CostFigure({
  label,
  instance,
  cost,
  testId,
}: CostProps & { label: string; testId?: string }) {
  const { numbers } = useText();
  const data = { 'data-testid': testId, 'data-value': cost === undefined ? '' : inFileUnits(instance, cost) };
  return (
    <Figure label={label} value={cost === undefined ? undefined : numbers.cost(instance, cost)} {...data} />
  );
}

/** The GAP to the first reference; the others are named on hover. */
export function GapFigure({ instance, cost, references }: CostProps & { references: Reference[] }) {
  const { numbers, inspect } = useText();
  const gapTo = ({ value }: Reference) => {
    const percent = cost === undefined ? undefined : gap(inFileUnits(instance, cost), value);
    return percent === undefined ? undefined : numbers.percent(percent);
  };
  const usable = references.filter(({ value }) => value > 0);
  if (usable.length === 0) return <Figure label={inspect.figures.noGap} />;
  const title = usable.map(
    (reference) =>
      `${inspect.gapTo[reference.kind]} (${numbers.exact(reference.value)}): ${gapTo(reference) ?? NONE}`,
  );
  return <Figure label={inspect.gapTo[usable[0].kind]} value={gapTo(usable[0])} title={title.join('\n')} />;
}
