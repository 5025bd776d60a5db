import { useState } from 'react';
import type { Reference } from '../../samples/references';
import { columnName } from '../../text/narrate';
import { placeText } from '../../text/place-text';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import type { Moment } from '../run/useMoment';
import { WhyTable } from '../run/WhyTable';
import { useText } from '../text';
import { Ledger } from './Ledger';
import { Pseudocode } from './Pseudocode';
import { RunSummary } from './RunSummary';
import { StepStrip } from './StepStrip';

interface Props {
  moment: Moment;
  references: Reference[];
}

/** In rem: one row of the table, and all that stands around the rows. */
const ROW_HEIGHT = 1.45;
const FIXED_HEIGHT = 4.15;

function Reasons({ moment: { frame, lastPick, nextPick }, references }: Props) {
  const text = useText();
  const { why } = text.inspect;
  const { rem } = usePalette();
  const [measured, size] = useSize();
  const [looksBack, setLooksBack] = useState(false);
  const ranking = looksBack ? (lastPick ?? nextPick) : (nextPick ?? lastPick);
  const rows = Math.max(3, Math.floor(((size?.height ?? 0) / rem - FIXED_HEIGHT) / ROW_HEIGHT));
  return (
    <div className="reasons" ref={measured}>
      {ranking && (
        <>
          <div className="panel-head">
            <h3 className="truncated">
              {ranking === nextPick ? why.next : why.last(columnName(text, frame.instance, ranking.chosen))}
            </h3>
            {lastPick && nextPick && (
              <button className="link" onClick={() => setLooksBack(!looksBack)}>
                {looksBack ? why.showNext : why.showLast}
              </button>
            )}
          </div>
          <WhyTable episode={frame.episode} ranking={ranking} rows={rows} />
        </>
      )}
      {frame.step.kind === 'finish' && <RunSummary run={frame.episode.run} references={references} />}
      {!ranking && !['finish', 'found', 'start'].includes(frame.step.kind) && <Ledger frame={frame} />}
    </div>
  );
}

export function MethodPanel(props: Props) {
  const text = useText();
  const { frame } = props.moment;
  return (
    <>
      <div className="panel-head">
        <h2 className="place" data-testid="place">
          {placeText(text, frame)}
        </h2>
        <StepStrip frame={frame} />
      </div>
      <Pseudocode frame={frame} />
      <Reasons {...props} />
    </>
  );
}
