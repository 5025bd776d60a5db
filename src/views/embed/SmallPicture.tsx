import { MATRIX_GLYPHS, type LegendEntry } from '../../charts/glyphs';
import { MAP_GLYPHS } from '../../charts/map/marks';
import { isSmall } from '../../charts/matrix/layout';
import type { Subject } from '../../charts/picture';
import { townOf } from '../../core/geography';
import type { Instance } from '../../core/instance';
import type { LaneView } from '../compare/Lane';
import { useStateFor } from '../hooks/useStateFor';
import { useStage } from '../lab';
import { mapLegend } from '../map/map-words';
import { TownMap } from '../map/TownMap';
import { LegendList } from '../matrix/Legend';
import { matrixLegend } from '../matrix/legend-lines';
import { Matrix } from '../matrix/Matrix';
import type { MethodView } from '../methods/method-view';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { deferred } from '../deferred';

const Segmented = deferred('Segmented');
const Blocks = deferred('Blocks');

/** A frame has room for one picture at a time. A method's own comes first. */
export function useViewChoice(instance: Instance, own?: MethodView['picture']) {
  const text = useText();
  const { map, pictures } = text;
  const views = {
    ...(own && { method: own.name(text) }),
    ...(townOf(instance) && { map: map.views.map }),
    matrix: isSmall(instance) ? map.views.matrix : pictures.matrix.views.blocks,
  } as Record<LaneView, string>;
  const offered = Object.keys(views) as LaneView[];
  const [view, choose] = useStateFor(offered[0], offered[0]);
  const choice = offered.length > 1 && (
    <Segmented
      label={pictures.matrix.view}
      options={views}
      value={view}
      onChange={(chosen) => choose(chosen as LaneView)}
    />
  );
  return { view, choice };
}

interface Props extends Subject {
  view: LaneView;
  onActivate?: (column: number) => void;
}

/** The map, the matrix or the blocks, with no way to edit them. */
export function SmallPicture({ view, ...props }: Props) {
  const { instance } = props.selection;
  const town = view === 'map' ? townOf(instance) : undefined;
  const Picture = isSmall(instance) ? Matrix : Blocks;
  return (
    <div className="matrix-panel" data-testid={town ? 'map' : 'matrix'}>
      {town ? <TownMap town={town} {...props} /> : <Picture {...props} />}
    </div>
  );
}

const united = <Name,>(entries: LegendEntry<Name>[]) => [
  ...new Map(entries.map((entry) => [entry.meaning, entry])).values(),
];

/** One legend for the pictures of all lanes. */
export function SharedLegend({ view, subjects }: { view: LaneView; subjects: Subject[] }) {
  const text = useText();
  const { column: litColumn, row } = useStage().useHover();
  const isRushing = useIsRushing();
  if (view === 'map') {
    const entries = subjects.flatMap((each) => mapLegend(text, each, true, (litColumn ?? row) !== undefined));
    return <LegendList title={text.map.legend.title} glyphSet={MAP_GLYPHS} entries={united(entries)} />;
  }
  const drawn = isSmall(subjects[0].selection.instance) ? 'matrix' : 'blocks';
  const entries = subjects.flatMap((each) =>
    matrixLegend(text, { ...each, view: drawn, litColumn, isRushing }),
  );
  return <LegendList title={text.pictures.legend.title} glyphSet={MATRIX_GLYPHS} entries={united(entries)} />;
}
