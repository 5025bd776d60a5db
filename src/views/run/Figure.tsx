import type { CSSProperties, ReactNode } from 'react';
import { gap, inFileUnits } from '../../core/cost';
import type { Instance } from '../../core/instance';
import type { Reference } from '../../samples/references';
import type { Selection } from '../../trace/frame';
import { Explained } from '../controls/Terms';
import { useText } from '../text';

const NONE = '–';
/** The longest value that leaves room for the label at its side. */
const LONGEST_BESIDE_LABEL = 12;

interface Props {
  label: string;
  value?: string;
  /** A short explanation of the value. */
  children?: ReactNode;
}

export function Figure({ label, value, children, ...data }: Props) {
  const length = value?.length ?? 1;
  return (
    <div className={length > LONGEST_BESIDE_LABEL ? 'figure long' : 'figure'}>
      <dt>
        <Explained text={label} />
      </dt>
      <dd className="value" {...data} style={{ '--length': length } as CSSProperties}>
        {value ?? NONE}
      </dd>
      <dd className="meaning">{children}</dd>
    </div>
  );
}

interface CostProps {
  instance: Instance;
  /** In stored units. */
  cost?: number;
}

export function CostFigure({
  instance,
  cost,
  testId,
  ...rest
}: CostProps & Omit<Props, 'value'> & { testId?: string }) {
  const { numbers } = useText();
  const data = { 'data-testid': testId, 'data-value': cost === undefined ? '' : inFileUnits(instance, cost) };
  return <Figure value={cost === undefined ? undefined : numbers.cost(instance, cost)} {...rest} {...data} />;
}

export function SelectionFigure({
  label,
  selection,
  testId = 'cost-now',
}: {
  label: string;
  selection: Selection;
  testId?: string;
}) {
  const { figures } = useText().inspect;
  const { instance, cost, uncovered, cover } = selection;
  return (
    <CostFigure label={label} instance={instance} cost={cost} testId={testId}>
      {uncovered > 0 ? (
        <b className="tone-uncovered">
          {figures.noCover} <br />
          {figures.uncovered(uncovered)}
        </b>
      ) : (
        <>
          {figures.isCover}: <br />
          {figures.held(cover.length)}
        </>
      )}
    </CostFigure>
  );
}

/** The GAP to the first nonzero reference. */
export function Gap({ instance, cost, references }: Required<CostProps> & { references: Reference[] }) {
  const { numbers, inspect } = useText();
  const reference = references.find(({ value }) => value > 0);
  const percent = gap(inFileUnits(instance, cost), reference?.value);
  if (!reference || percent === undefined) return <Explained text={inspect.figures.noGap} />;
  return (
    <>
      <Explained text={inspect.figures.gap(numbers.percent(percent))} /> <br />
      <span className="gap-reference">
        <Explained text={`${inspect.references[reference.kind]} ${numbers.exact(reference.value)}`} />
      </span>
    </>
  );
}
