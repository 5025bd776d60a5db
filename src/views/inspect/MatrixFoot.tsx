import { isSmall } from '../../charts/matrix/layout';
import { townOf } from '../../core/geography';
import { enterMode } from '../../state/modes';
import { useStage } from '../lab';
import { Legend } from '../matrix/Legend';
import type { Shown } from '../matrix/legend-lines';
import { EnlargeButton } from '../run/Enlarge';
import { useText } from '../text';

export function MatrixFoot(shown: Shown) {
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
