import { useState } from 'react';
import { fitsInPlay, inPlay } from '../../charts/matrix/in-play';
import type { Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import { Segmented } from '../controls/Segmented';
import { useHoveredColumn, useStage } from '../lab';
import { MapPanel } from '../map/MapPanel';
import { Blocks } from '../matrix/Blocks';
import { CloseUp, useCloseUp } from '../matrix/CloseUp';
import { Legend } from '../matrix/Legend';
import { InPlayMatrix, Matrix } from '../matrix/Matrix';
import { useText } from '../text';
import { describePicture, type PictureView } from './describe-picture';
import { MatrixFoot } from './MatrixFoot';

type Props = Subject & { onActivate?: (column: number) => void };

/** A large instance has one picture at a time, and a close-up beside it. */
export function LargePicture({ onActivate, ...subject }: Props) {
  const text = useText();
  const { matrix } = text.pictures;
  const town = townOf(subject.selection.instance);
  const isEditing = useStage().useStore(({ mode }) => mode === 'edit');
  const { blocks, file, inPlay: inPlayName } = matrix.views;
  const views = {
    ...(town && { map: text.map.title }),
    ...(fitsInPlay(subject.selection.instance) && { inPlay: inPlayName }),
    blocks,
    file,
  } as Record<PictureView, string>;
  const [chosen, choose] = useState<PictureView>();
  const view = chosen && chosen in views ? chosen : (Object.keys(views)[0] as PictureView);
  const lit = useHoveredColumn();
  const excerpt = view === 'inPlay' ? inPlay(subject, lit) : undefined;
  const closeUp = useCloseUp(subject.selection);
  const shown = { ...subject, closeUp: excerpt ?? closeUp.excerpt };
  const Picture = view === 'blocks' ? Blocks : Matrix;
  return (
    <div className="matrix-panel" data-testid={view === 'map' ? undefined : 'matrix'}>
      <div className="panel-head description">
        <p className="aside">{describePicture(text, view, subject.selection)}</p>
        <Segmented label={matrix.view} options={views} value={view} onChange={choose} />
      </div>
      <div className="matrix-row">
        {view === 'map' && town ? (
          <MapPanel {...subject} town={town} onActivate={isEditing ? undefined : onActivate} />
        ) : excerpt ? (
          <InPlayMatrix {...subject} excerpt={excerpt} onActivate={onActivate} />
        ) : (
          <Picture {...subject} onActivate={onActivate} />
        )}
        {!excerpt && <CloseUp {...subject} {...closeUp} testId={view === 'map' ? 'matrix' : undefined} />}
      </div>
      {view === 'map' ? (
        <Legend {...shown} view={view} />
      ) : (
        <MatrixFoot {...shown} view={view === 'file' ? 'matrix' : view} />
      )}
    </div>
  );
}
