import { fitsInPlay } from '../../charts/matrix/in-play';
import { isSmall } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import { describePicture } from '../inspect/describe-picture';
import { useText } from '../text';
import { SubjectPoster } from './SubjectPoster';

export function PrintedPictures(subject: Subject) {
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
      {view !== 'map' && <p className="caption">{describePicture(text, view, subject.selection)}</p>}
      <SubjectPoster {...subject} view={view} />
    </>
  );
}
