import { isSmall } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import { useIsOnPaper, useStage } from '../lab';
import { MapPanel } from '../map/MapPanel';
import { Matrix } from '../matrix/Matrix';
import { deferred } from '../deferred';
import { MatrixFoot } from './MatrixFoot';

const LargePicture = deferred('LargePicture');
const PrintedPictures = deferred('PrintedPictures');

type Props = Subject & { onActivate?: (column: number) => void };

/** A small instance is its matrix, and a small town has its map beside that. */
export function Pictures({ onActivate, ...subject }: Props) {
  const { instance } = subject.selection;
  const town = townOf(instance);
  const isEditing = useStage().useStore(({ mode }) => mode === 'edit');
  if (useIsOnPaper()) return <PrintedPictures {...subject} />;
  if (!isSmall(instance)) return <LargePicture {...subject} onActivate={onActivate} />;
  return (
    <div className={town ? 'side-by-side paired' : 'side-by-side'}>
      {town && <MapPanel {...subject} town={town} onActivate={isEditing ? undefined : onActivate} />}
      <div className="matrix-panel" data-testid="matrix">
        <Matrix {...subject} onActivate={onActivate} />
        <MatrixFoot {...subject} view="matrix" />
      </div>
    </div>
  );
}
