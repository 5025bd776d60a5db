import { useMemo } from 'react';
import type { Excerpt } from '../../charts/matrix/close-up';
import { inPlayLayout } from '../../charts/matrix/in-play';
import { isSmall, labelsColumns, matrixLayout } from '../../charts/matrix/layout';
import { canZoom, WHOLE_VIEW, zoomBy } from '../../charts/matrix/view';
import type { Subject } from '../../charts/picture';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { MatrixCanvas } from './MatrixCanvas';
import { Minimap } from './Minimap';
import { useRoom } from './usePicture';
import { ZoomButtons } from './ZoomButtons';

interface Props extends Subject {
  onActivate?: (column: number) => void;
}

/** The whole matrix, in file order. */
export function Matrix(subject: Props) {
  const { instance } = subject.selection;
  const [measured, size] = useSize();
  const room = useRoom(subject.selection, size);
  const layout = useMemo(() => room && matrixLayout(room), [room]);
  const [view, setView] = useStateFor(instance, WHOLE_VIEW);
  // On a narrow screen even a small instance needs zooming, to show its costs.
  const isZoomable =
    layout !== undefined &&
    (view.depth > 0 || (canZoom(layout) && !(isSmall(instance) && labelsColumns(layout))));
  const zoom = (factor: number) => layout && setView(zoomBy(layout, view, factor));
  return (
    <div className="matrix">
      <div className="drawing" ref={measured}>
        {room && layout && (
          <MatrixCanvas {...subject} room={room} layout={layout} view={view} onView={setView} />
        )}
        {isZoomable && (
          <ZoomButtons
            isWhole={view.depth === 0}
            isDeepest={view.depth === 1}
            onZoom={zoom}
            onFit={() => setView(WHOLE_VIEW)}
          />
        )}
      </div>
      {isZoomable && !isSmall(instance) && (
        <Minimap selection={subject.selection} layout={layout} view={view} onView={setView} />
      )}
    </div>
  );
}

const keepView = () => {};

/** Only the columns in play, against all rows. */
export function InPlayMatrix({ excerpt, ...subject }: Props & { excerpt: Excerpt }) {
  const [measured, size] = useSize();
  const room = useRoom(subject.selection, size);
  const layout = room && inPlayLayout(room, excerpt, subject.selection.groupedBy.length);
  return (
    <div className="matrix in-play">
      <div className="drawing" ref={measured}>
        {room && layout && (
          <MatrixCanvas {...subject} room={room} layout={layout} view={WHOLE_VIEW} onView={keepView} />
        )}
      </div>
    </div>
  );
}
