import { Pencil } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { isSmall } from '../../charts/matrix/layout';
import { enterMode } from '../../state/modes';
import { IconButton } from '../controls/IconButton';
import { useStage } from '../lab';
import { EnlargeButton, useEnlarged } from '../run/Enlarge';
import { useText } from '../text';
import { MapLegend } from './MapLegend';
import { SaveMenu } from './SaveMenu';
import { TownMap, type MapProps } from './TownMap';

/** The map in Inspect, with its legend and the ways to edit and save it. */
export function MapPanel(props: Omit<MapProps, 'editability'>) {
  const { map } = useText();
  const stage = useStage();
  const mode = stage.useStore((state) => state.mode);
  const { selection, rivals } = props;
  const shown = useRef(props);
  useEffect(() => {
    shown.current = props;
  });
  const isBesideMoves = stage.hand.useStore(({ game }) => mode === 'move' && game?.showsAll);
  const isBesideMatrix = useEnlarged() !== 'map' && !isBesideMoves && isSmall(selection.instance);
  const editability =
    mode === 'edit' ? 'editing' : mode === 'watch' && isSmall(selection.instance) ? 'invited' : 'still';
  return (
    <div className="matrix-panel map-panel" data-testid="map">
      <TownMap {...props} editability={editability} />
      <div className="panel-head foot">
        <MapLegend selection={selection} rivals={rivals} hasRoles={!isBesideMatrix} />
        <IconButton
          icon={Pencil}
          label={map.edit.open}
          className="quiet enlarge"
          disabled={mode === 'edit'}
          onClick={() => enterMode(stage, 'edit')}
        />
        <SaveMenu shown={shown} />
        <EnlargeButton name="map" title={map.title} />
      </div>
    </div>
  );
}
