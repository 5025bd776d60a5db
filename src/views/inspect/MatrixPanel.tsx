import { useState } from 'react';
import type { Focus } from '../../charts/arrangement/focus';
import { Segmented } from '../controls/Segmented';
import { CloseUp } from '../matrix/CloseUp';
import { Legend } from '../matrix/Legend';
import { Matrix } from '../matrix/Matrix';
import type { Subject } from '../matrix/usePicture';
import { useText } from '../text';

interface Props extends Subject {
  focus: Focus;
  onActivate?: (column: number) => void;
}

/** With more rows than this, the matrix is too fine to read from the back of a room. */
const LEGIBLE_ROWS = 24;

export function MatrixPanel({ focus, onActivate, ...subject }: Props) {
  const { matrix } = useText().inspect;
  const [order, setOrder] = useState<'focus' | 'file'>('focus');
  return (
    <>
      <div className="panel-head">
        <Segmented label={matrix.order} options={matrix.orders} value={order} onChange={setOrder} />
        <Legend />
      </div>
      <div className="matrix-row">
        <Matrix {...subject} focus={order === 'focus' ? focus : undefined} onActivate={onActivate} />
        {subject.selection.instance.rowCount > LEGIBLE_ROWS && <CloseUp {...subject} />}
      </div>
    </>
  );
}
