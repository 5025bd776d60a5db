import type { Size } from '../../charts/canvas';
import type { Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import { blocksSvg, inPlaySvg, mapSvg, matrixSvg } from '../svg-pictures';
import { useText } from '../text';
import { Poster } from './Poster';

export type PrintedView = 'map' | 'matrix' | 'inPlay' | 'blocks';

const NARROW = 600;

/** One of the pictures of a selection, for a page to print. */
export function SubjectPoster({ view, ...subject }: Subject & { view: PrintedView }) {
  const text = useText();
  const spaced = (size: Size) => ({ ...size, legendLines: size.width < NARROW ? 3 : 2 });
  const town = townOf(subject.selection.instance);
  if (town && view === 'map')
    return <Poster name={text.map.title} draw={(size) => mapSvg(text, { ...subject, town }, spaced(size))} />;
  const draw = view === 'inPlay' ? inPlaySvg : view === 'blocks' ? blocksSvg : matrixSvg;
  return <Poster name={text.pictures.matrix.title} draw={(size) => draw(text, subject, spaced(size))} />;
}
