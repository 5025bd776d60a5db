import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo } from 'react';
import { isSmall, matrixLayout } from '../../charts/matrix/layout';
import { canZoom, WHOLE_VIEW, zoomBy } from '../../charts/matrix/view';
import type { Subject } from '../../charts/picture';
import { IconButton } from '../controls/IconButton';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { useText } from '../text';
import { MatrixCanvas } from './MatrixCanvas';
import { Minimap } from './Minimap';
import { useRoom } from './usePicture';

interface Props extends Subject {
  onActivate?: (column: number) => void;
}

/** The whole matrix, in file order. */
export function Matrix(subject: Props) {
  const { matrix } = useText().pictures;
  const { instance } = subject.selection;
  const [measured, size] = useSize();
  const room = useRoom(instance, size);
  const layout = useMemo(() => room && matrixLayout(room), [room]);
  const [view, setView] = useStateFor(instance, WHOLE_VIEW);
  const isZoomable = layout !== undefined && !isSmall(instance) && (view.depth > 0 || canZoom(layout));
  const zoom = (factor: number) => layout && setView(zoomBy(layout, view, factor));
  return (
    <div className="matrix">
      <div className="stage" ref={measured}>
        {room && layout && (
          <MatrixCanvas {...subject} room={room} layout={layout} view={view} onView={setView} />
        )}
        {isZoomable && (
          <div className="zoom">
            <IconButton
              icon={ZoomIn}
              label={matrix.zoomIn}
              disabled={view.depth === 1}
              onClick={() => zoom(2)}
            />
            <IconButton
              icon={ZoomOut}
              label={matrix.zoomOut}
              disabled={view.depth === 0}
              onClick={() => zoom(0.5)}
            />
            <IconButton
              icon={Maximize}
              label={matrix.fit}
              disabled={view.depth === 0}
              onClick={() => setView(WHOLE_VIEW)}
            />
          </div>
        )}
      </div>
      {isZoomable && <Minimap selection={subject.selection} layout={layout} view={view} onView={setView} />}
    </div>
  );
}
