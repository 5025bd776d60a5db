import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo } from 'react';
import type { Focus } from '../../charts/arrangement/focus';
import { fileLayout, focusLayout } from '../../charts/matrix/layout';
import { canZoom, WHOLE_VIEW, zoomBy } from '../../charts/matrix/view';
import { IconButton } from '../controls/IconButton';
import { useSize } from '../hooks/useSize';
import { useStateFor } from '../hooks/useStateFor';
import { useText } from '../text';
import { MatrixCanvas } from './MatrixCanvas';
import { Minimap } from './Minimap';
import { useRoom, type Subject } from './usePicture';

interface Props extends Subject {
  /** Without one, the matrix is in file order. */
  focus?: Focus;
  onActivate?: (column: number, row: number) => void;
}

export function Matrix({ focus, ...subject }: Props) {
  const { matrix } = useText().inspect;
  const { instance } = subject.selection;
  const [measured, size] = useSize();
  const room = useRoom(instance, size);
  const layout = useMemo(
    () => room && (focus ? focusLayout(room, focus, matrix.groups) : fileLayout(room)),
    [room, focus, matrix],
  );
  const isFocused = focus !== undefined;
  const [view, setView] = useStateFor(
    useMemo(() => [instance, isFocused], [instance, isFocused]),
    WHOLE_VIEW,
  );
  const isZoomable = layout !== undefined && (view.depth > 0 || canZoom(layout));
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
      {isZoomable && !focus && (
        <Minimap selection={subject.selection} layout={layout} view={view} onView={setView} />
      )}
    </div>
  );
}
