import { useState } from 'react';
import { strideOf } from '../../charts/blocks/grouping';
import { isSmall } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import type { Messages } from '../../i18n/en';
import type { Selection } from '../../trace/frame';
import { Segmented } from '../controls/Segmented';
import { Blocks } from '../matrix/Blocks';
import { CloseUp } from '../matrix/CloseUp';
import { Legend } from '../matrix/Legend';
import { Matrix } from '../matrix/Matrix';
import { EnlargeButton } from '../run/Enlarge';
import { useText } from '../text';

function describeBlocks(
  { pictures: { blocks } }: Messages,
  { instance, groupedBy, cover, kind }: Selection,
): string {
  if (groupedBy.length === 0 || strideOf(instance) > 1) return blocks.inFileOrder(strideOf(instance));
  const isAtStart = kind === 'run' && String(groupedBy) !== String(cover);
  return blocks.grouped({ isAtStart, others: instance.columnCount - groupedBy.length });
}

/** A small instance as its matrix; a large one as its cover, or on request as its matrix too. */
export function MatrixPanel({ onActivate, ...subject }: Subject & { onActivate?: (column: number) => void }) {
  const text = useText();
  const { matrix } = text.pictures;
  const [view, setView] = useState<keyof typeof matrix.views>('blocks');
  const isLarge = !isSmall(subject.selection.instance);
  const isBlocks = isLarge && view === 'blocks';
  const Picture = isBlocks ? Blocks : Matrix;
  return (
    <div className="matrix-panel" data-testid="matrix">
      {isLarge && (
        <div className="panel-head account">
          <p className="aside">{isBlocks ? describeBlocks(text, subject.selection) : matrix.whole}</p>
          <Segmented label={matrix.view} options={matrix.views} value={view} onChange={setView} />
        </div>
      )}
      <div className="matrix-row">
        <Picture {...subject} onActivate={onActivate} />
        {isLarge && <CloseUp {...subject} />}
      </div>
      <div className="panel-head foot">
        <Legend {...subject} isBlocks={isBlocks} />
        <EnlargeButton name="matrix" title={matrix.title} />
      </div>
    </div>
  );
}
