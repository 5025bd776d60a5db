import { isSmall } from '../../charts/matrix/layout';
import { inFileUnits } from '../../core/cost';
import { townOf } from '../../core/geography';
import { withLaneChanged, withLaneReset } from '../../state/lanes';
import { describeLane } from '../../text/describe';
import { narrate } from '../../text/narrate';
import { placeText } from '../../text/place-text';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Segmented } from '../controls/Segmented';
import { SettingsMenu } from '../controls/SettingsMenu';
import { useDesk } from '../lab';
import { MapLegend } from '../map/MapLegend';
import { TownMap } from '../map/TownMap';
import { Blocks } from '../matrix/Blocks';
import { Matrix } from '../matrix/Matrix';
import { CopyColumns } from '../run/CoverList';
import { Narration } from '../run/Narration';
import { Chips } from '../run/SelectedColumns';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';

export type LaneView = 'map' | 'matrix';

interface Props {
  lane: 0 | 1;
  /** Which picture a town has, in both lanes. */
  view: LaneView;
  onView: (view: LaneView) => void;
}

function LaneContent({ lane, view, onView }: Props) {
  const text = useText();
  const desk = useDesk();
  const player = desk.players.compare;
  const choices = desk.useStore();
  const { frame, ranking, rivals } = useMoment(player, lane);
  const { episode, instance, best } = frame;
  const other = player.useStore(({ runs }) => runs[1 - lane].settings);
  const playing = player.useStore((state) => state.playing);
  const town = townOf(instance);
  const Picture = isSmall(instance) ? Matrix : Blocks;
  return (
    <>
      <div className="panel-head">
        <div className="cluster">
          <i className={`swatch lane-${lane}`} />
          <SettingsMenu
            settings={episode.run.settings}
            onChange={(changed) => desk.show({ lanes: withLaneChanged(choices, lane, changed) })}
            summary={describeLane(text, episode.run.settings, other)}
            onReset={() => desk.show({ lanes: withLaneReset(choices.lanes, lane) })}
            placement="bottom start"
          />
        </div>
        <span className="aside place truncated">{placeText(text, frame)}</span>
        <span className="lane-best">
          {text.inspect.figures.best}{' '}
          <b data-testid="best-cost" data-value={best === undefined ? '' : inFileUnits(instance, best)}>
            {best === undefined ? '–' : text.numbers.cost(instance, best)}
          </b>
        </span>
      </div>
      <Narration sentence={narrate(text, frame, ranking)} announced={!playing} />
      {town && view === 'map' ? (
        <div className="matrix-row lane-map" data-testid="map">
          <TownMap town={town} selection={frame} rivals={rivals} />
          <MapLegend selection={frame} rivals={rivals} hasRoles />
        </div>
      ) : (
        <Picture selection={frame} rivals={rivals} />
      )}
      <div className="lane-columns">
        <Chips selection={frame} />
        {town && (
          <Segmented
            label={text.pictures.matrix.view}
            options={text.map.views}
            value={view}
            onChange={onView}
          />
        )}
        <CopyColumns selection={frame} />
      </div>
    </>
  );
}

export function Lane(props: Props) {
  const { lane } = props;
  const { compare } = useText();
  return (
    <section
      className="panel lane"
      aria-label={compare.lane(compare.lanes[lane])}
      data-testid={lane === 0 ? 'lane-a' : 'lane-b'}
    >
      <ErrorBoundary>
        <LaneContent {...props} />
      </ErrorBoundary>
    </section>
  );
}
