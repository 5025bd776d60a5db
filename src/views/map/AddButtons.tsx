import { Plus } from 'lucide-react';
import type { RefObject } from 'react';
import { freeSpot } from '../../charts/map/handles';
import { spotOf, type MapLayout } from '../../charts/map/layout';
import type { Place } from '../../core/geography';
import { uncoverableRows, type Instance } from '../../core/instance';
import { adding } from '../../formats/places/town-edits';
import { useLab } from '../lab';
import { useText } from '../text';
import { useTownChange } from './useTownEditing';

/** A new place goes in the middle of the view. A new station goes near an unreached district, if there is one. */
export function AddButtons({
  lastLayout,
  instance,
}: {
  lastLayout: RefObject<MapLayout | undefined>;
  instance: Instance;
}) {
  const { add } = useText().map.edit;
  const { towns } = useLab();
  const change = useTownChange();
  function addOne(of: Place['of']): void {
    const layout = lastLayout.current;
    if (!layout) return;
    const [index] = of === 'stations' ? uncoverableRows(instance) : [];
    const { width, height } = layout.size;
    const about =
      index === undefined ? ([width / 2, height / 2] as const) : spotOf(layout, { of: 'districts', index });
    change(adding(of, freeSpot(layout, about)));
    towns.select({ of, index: of === 'stations' ? instance.columnCount : instance.rowCount });
  }
  return (
    <div className="cluster wraps">
      {(['stations', 'districts'] as const).map((of) => (
        <button key={of} onClick={() => addOne(of)}>
          <Plus aria-hidden /> {add[of].label}
        </button>
      ))}
    </div>
  );
}
