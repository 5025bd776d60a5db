import { strideOf } from '../../charts/blocks/grouping';
import { isSmall } from '../../charts/matrix/layout';
import { inFileUnits } from '../../core/cost';
import { townOf } from '../../core/geography';
import type { Messages } from '../../i18n/en';
import { plainText } from '../../i18n/sentence';
import { withLaneChanged, withLaneReset } from '../../state/lanes';
import { wordsOf } from '../../text/describe';
import { describeLane } from '../../text/lane-names';
import { narrate } from '../../text/narrate';
import { positionText } from '../../text/position-text';
import type { Frame } from '../../trace/frame';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Segmented } from '../controls/Segmented';
import { SettingsMenu } from '../controls/SettingsMenu';
import { Explained } from '../controls/Terms';
import { useIsOnPaper, useStage } from '../lab';
import { MapLegend } from '../map/MapLegend';
import { TownMap } from '../map/TownMap';
import { Blocks } from '../matrix/Blocks';
import { Legend } from '../matrix/Legend';
import { Matrix } from '../matrix/Matrix';
import { viewOf } from '../methods';
import { SubjectPoster } from '../paper/SubjectPoster';
import { CopyColumns } from '../run/CopyColumns';
import { EnlargeButton } from '../run/Enlarge';
import { Narration } from '../run/Narration';
import { Chips } from '../run/SelectedColumns';
import type { Moment } from '../run/useMoment';
import { useText } from '../text';
import { useCentralPicture, useLaneNames } from './useLanes';

export type LaneView = 'method' | 'map' | 'matrix';

/** The pictures that a lane has, by name. The first is shown until the user picks another. */
function viewsOf(text: Messages, { instance, episode }: Frame, isCentral: boolean) {
  const { map, pictures } = text;
  const { picture } = viewOf(episode.run.settings);
  const matrix = isSmall(instance) ? map.views.matrix : pictures.matrix.views.blocks;
  return {
    ...(picture && !isCentral && { method: picture.name(text) }),
    ...(townOf(instance) && { map: map.views.map }),
    matrix,
  } as Record<LaneView, string>;
}

interface Props {
  lane: 0 | 1;
  moment: Moment;
  /** The other lane's frame. */
  partner: Frame;
  /** The picture that the user picked, for both lanes. */
  view?: LaneView;
  onView: (view: LaneView) => void;
}

function LanePicture({ moment: { frame, rivals }, view }: Pick<Props, 'moment' | 'view'>) {
  const { blocks } = useText().pictures;
  const isOnPaper = useIsOnPaper();
  const { instance } = frame;
  const town = townOf(instance);
  const subject = { selection: frame, rivals };
  const { picture } = viewOf(frame.episode.run.settings);
  if (picture && view === 'method') return <picture.Picture frame={frame} />;
  if (isOnPaper)
    return (
      <SubjectPoster {...subject} view={view === 'map' ? view : isSmall(instance) ? 'matrix' : 'blocks'} />
    );
  if (town && view === 'map')
    return (
      <div className="lane-picture" data-testid="map">
        <TownMap town={town} {...subject} />
        <MapLegend {...subject} hasRoles />
      </div>
    );
  const isBlocks = !isSmall(instance);
  const stride = strideOf(instance);
  return (
    <div className="lane-picture" data-testid="matrix">
      {isBlocks && (
        <p className="caption">
          {stride > 1 || frame.groupedBy.length === 0 ? blocks.inFileOrder(stride) : blocks.paired}
        </p>
      )}
      {isBlocks ? <Blocks {...subject} /> : <Matrix {...subject} />}
      <Legend {...subject} view={isBlocks ? 'blocks' : 'matrix'} />
    </div>
  );
}

function LaneContent({ lane, moment, partner, view: picked, onView }: Props) {
  const text = useText();
  const stage = useStage();
  const player = stage.players.compare;
  const choices = stage.useStore();
  const { frame, ranking } = moment;
  const { instance, best } = frame;
  const other = player.useStore(({ runs }) => runs[1 - lane].settings);
  const playing = player.useStore((state) => state.playing);
  const settings = player.useStore(({ runs }) => runs[lane].settings);
  const central = useCentralPicture();
  const name = useLaneNames()[lane];
  const views = viewsOf(text, frame, central !== undefined);
  const offered = Object.keys(views) as LaneView[];
  const view = picked && offered.includes(picked) ? picked : offered[0];
  return (
    <>
      <div className="panel-head">
        <div className="cluster">
          <i className={`swatch lane-${lane}`} />
          <SettingsMenu
            settings={settings}
            onChange={(changed) => stage.show({ lanes: withLaneChanged(choices, lane, changed) })}
            summary={describeLane(text, settings, other)}
            onReset={() => stage.show({ lanes: withLaneReset(choices.lanes, lane) })}
            placement="bottom start"
          />
        </div>
        <span className="lane-best">
          {text.inspect.figures.best}{' '}
          <b data-testid="best-cost" data-value={best === undefined ? '' : inFileUnits(instance, best)}>
            {best === undefined ? '–' : text.numbers.cost(instance, best)}
          </b>
        </span>
      </div>
      <p className="rule">
        <Explained text={wordsOf(text, settings).rule(settings)} />
      </p>
      <Narration sentence={narrate(text, frame, ranking)} announced={!playing} />
      <LanePicture moment={moment} view={view} />
      {central && (
        <div className="panel central">
          <central.Picture frame={frame} partner={partner}>
            <span className={`badge lane-${lane}`}>{plainText(name)}</span>
            <EnlargeButton name="method" title={central.name(text)} />
          </central.Picture>
        </div>
      )}
      <div className="lane-columns">
        <Chips selection={frame} />
        <CopyColumns selection={frame} />
      </div>
      <div className="panel-head lane-foot">
        <span className="aside place truncated">{positionText(text, frame)}</span>
        {offered.length > 1 && (
          <Segmented label={text.pictures.matrix.view} options={views} value={view} onChange={onView} />
        )}
        <EnlargeButton name="lanes" title={text.compare.bothLanes} />
      </div>
    </>
  );
}

export function Lane(props: Props) {
  const { lane } = props;
  const { compare } = useText();
  return (
    <section
      className={`panel lane side-${lane}`}
      aria-label={compare.lane(compare.lanes[lane])}
      data-testid={lane === 0 ? 'lane-a' : 'lane-b'}
    >
      <ErrorBoundary>
        <LaneContent {...props} />
      </ErrorBoundary>
    </section>
  );
}
