import { useState } from 'react';
import { strideOf } from '../../charts/blocks/grouping';
import { fitsInPlay, inPlay, isBlank } from '../../charts/matrix/in-play';
import { isSmall } from '../../charts/matrix/layout';
import type { MarkedSelection, Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import type { Messages } from '../../i18n/en';
import { enterMode } from '../../state/modes';
import { Segmented } from '../controls/Segmented';
import { useHoveredColumn, useIsOnPaper, useStage } from '../lab';
import { MapPanel } from '../map/MapPanel';
import { Blocks } from '../matrix/Blocks';
import { CloseUp, useCloseUp } from '../matrix/CloseUp';
import { Legend } from '../matrix/Legend';
import type { Shown } from '../matrix/legend-lines';
import { InPlayMatrix, Matrix } from '../matrix/Matrix';
import { SubjectPoster } from '../paper/SubjectPoster';
import { EnlargeButton } from '../run/Enlarge';
import { useText } from '../text';

type Props = Subject & { onActivate?: (column: number) => void };
type View = 'map' | 'inPlay' | 'blocks' | 'file';

export function describe(
  { pictures: { blocks, matrix, inPlay: inPlayWords }, map }: Messages,
  view: View,
  selection: MarkedSelection,
): string {
  const { instance, groupedBy, cover, kind, marks } = selection;
  if (view === 'inPlay')
    return inPlayWords[isBlank(selection) ? 'blank' : 'description'](instance.rowCount, instance.columnCount);
  if (view !== 'blocks') return view === 'map' ? map.whole : matrix.whole;
  if (groupedBy.length === 0 || strideOf(instance) > 1) return blocks.inFileOrder(strideOf(instance));
  if (marks?.boxes) return marks.boxes.caption;
  const isAtStart = kind === 'run' && String(groupedBy) !== String(cover);
  return blocks.grouped({ isAtStart, others: instance.columnCount - groupedBy.length });
}

function MatrixFoot(shown: Shown) {
  const { pictures, map, numbers } = useText();
  const stage = useStage();
  const { instance } = shown.selection;
  const { geography } = instance;
  return (
    <div className="panel-head foot">
      <Legend {...shown} />
      {geography?.kind === 'table' && (
        <button className="link" title={map.edit.openTable} onClick={() => enterMode(stage, 'edit')}>
          {map.edit.radius.own} {numbers.exact(geography.radius)}
        </button>
      )}
      <EnlargeButton
        name={townOf(instance) && !isSmall(instance) ? 'map' : 'matrix'}
        title={pictures.matrix.title}
      />
    </div>
  );
}

/** A large instance has one picture at a time, and a close-up beside it. */
function LargePicture({ onActivate, ...subject }: Props) {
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
  } as Record<View, string>;
  const [chosen, choose] = useState<View>();
  const view = chosen && chosen in views ? chosen : (Object.keys(views)[0] as View);
  const lit = useHoveredColumn();
  const excerpt = view === 'inPlay' ? inPlay(subject, lit) : undefined;
  const closeUp = useCloseUp(subject.selection);
  const shown = { ...subject, closeUp: excerpt ?? closeUp.excerpt };
  const Picture = view === 'blocks' ? Blocks : Matrix;
  return (
    <div className="matrix-panel" data-testid={view === 'map' ? undefined : 'matrix'}>
      <div className="panel-head description">
        <p className="aside">{describe(text, view, subject.selection)}</p>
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

function PrintedPictures(subject: Subject) {
  const text = useText();
  const { instance } = subject.selection;
  if (isSmall(instance))
    return (
      <div className="side-by-side">
        {townOf(instance) && <SubjectPoster {...subject} view="map" />}
        <SubjectPoster {...subject} view="matrix" />
      </div>
    );
  const view = townOf(instance) ? 'map' : fitsInPlay(instance) ? 'inPlay' : 'blocks';
  return (
    <>
      {view !== 'map' && <p className="caption">{describe(text, view, subject.selection)}</p>}
      <SubjectPoster {...subject} view={view} />
    </>
  );
}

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
