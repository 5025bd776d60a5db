import { strideOf } from '../../charts/blocks/grouping';
import { isSmall } from '../../charts/matrix/layout';
import { joined } from '../../i18n/sentence';
import { describeSharedSettings, describeLane } from '../../text/lane-names';
import { narrate } from '../../text/narrate';
import { positionText } from '../../text/position-text';
import { verdictOf } from '../../text/verdict';
import type { Frame as StepFrame } from '../../trace/frame';
import { isAtEnd } from '../../trace/playhead';
import type { LaneView } from '../compare/Lane';
import { useRaceAxis } from '../compare/RaceCurve';
import { useMoments } from '../compare/useLanes';
import { Panel } from '../controls/Panel';
import { useStage } from '../lab';
import { viewOf } from '../methods';
import { useConditions } from '../run/Conditions';
import { CostFigure } from '../run/Figure';
import { Narration, Phrases } from '../run/Narration';
import type { Moment } from '../run/useMoment';
import { useText } from '../text';
import { Frame } from './Frame';
import { SharedLegend, SmallPicture, useViewChoice } from './SmallPicture';

const pictureOf = ({ episode }: StepFrame) => viewOf(episode.run.settings).picture;

interface LaneProps {
  lane: number;
  moment: Moment;
  partner: StepFrame;
  view: LaneView;
  /** At the end, the verdict takes the place of the lanes' sentences. */
  isOver: boolean;
}

function SmallLane({ lane, moment: { frame, ranking, rivals }, partner, view, isOver }: LaneProps) {
  const text = useText();
  const { compare, inspect } = text;
  const playing = useStage().players.compare.useStore((state) => state.playing);
  const own = view === 'method' ? pictureOf(frame) : undefined;
  return (
    <section
      className="panel lane"
      aria-label={compare.lane(compare.lanes[lane])}
      data-testid={lane === 0 ? 'lane-a' : 'lane-b'}
    >
      <div className="panel-head">
        <h2 className={`tone-lane-${lane}`}>
          {describeLane(text, frame.episode.run.settings, partner.episode.run.settings)}
        </h2>
        <dl>
          <CostFigure
            label={inspect.figures.best}
            instance={frame.instance}
            cost={frame.best}
            testId="best-cost"
          />
        </dl>
      </div>
      {!isOver && <Narration sentence={narrate(text, frame, ranking)} announced={!playing} />}
      {own ? (
        <own.Picture frame={frame} partner={own.Between && partner} />
      ) : (
        <SmallPicture selection={frame} rivals={rivals} view={view} />
      )}
    </section>
  );
}

/** All that changes with every step. */
function Lanes() {
  const text = useText();
  const { blocks } = text.pictures;
  const { runs, playhead, isOpening } = useStage().players.compare.useStore();
  const { axis } = useRaceAxis();
  const moments = useMoments();
  const frames = moments.map(({ frame }) => frame);
  const [{ instance }] = frames;
  const [own, other] = frames.map(pictureOf);
  const { view, choice } = useViewChoice(instance, own === other ? own : undefined);
  const isOver = !isOpening && isAtEnd(runs, playhead) && runs.every(({ length }) => length > 0);
  const verdict = isOver && verdictOf(text, runs, axis);
  const positions = [...new Set(frames.map((frame) => positionText(text, frame)))];
  const stride = strideOf(instance);
  const isGrouped = stride === 1 && frames.every(({ groupedBy }) => groupedBy.length > 0);
  return (
    <>
      {verdict && (
        <Panel name="centre" label={text.compare.verdict.title}>
          <p data-testid="verdict">
            <Phrases sentence={joined([verdict.result, verdict.detail])} />
          </p>
        </Panel>
      )}
      {moments.map((moment, lane) => (
        <SmallLane
          key={lane}
          lane={lane}
          moment={moment}
          partner={frames[1 - lane]}
          view={view}
          isOver={isOver}
        />
      ))}
      <Panel name="picture" label={text.pictures.title}>
        {view === 'matrix' && !isSmall(instance) && (
          <p className="caption">{isGrouped ? blocks.paired : blocks.inFileOrder(stride)}</p>
        )}
        {view === 'method' ? (
          own?.Between && <own.Between frames={frames} />
        ) : (
          <SharedLegend
            view={view}
            subjects={moments.map(({ frame, rivals }) => ({ selection: frame, rivals }))}
          />
        )}
        <div className="panel-head">
          <p className="aside place" data-testid="place">
            {!(view === 'method' && own?.Between) && positions.join(' | ')}
          </p>
          {choice}
        </div>
      </Panel>
    </>
  );
}

/** Compare: both lanes, under one transport. */
export function EmbeddedLanes() {
  const text = useText();
  const { players, comparison } = useStage();
  const player = players.compare;
  const lanes = player.useStore((state) => state.runs).map(({ settings }) => settings);
  const isOver = player.useStore(({ runs, playhead }) => isAtEnd(runs, playhead));
  return (
    <Frame
      className="lanes"
      player={player}
      method={describeSharedSettings(text, lanes)}
      conditions={useConditions(player)}
      action={
        <button className="link" disabled={isOver} onClick={comparison.toNextDifference}>
          {text.compare.next}
        </button>
      }
    >
      <Lanes />
    </Frame>
  );
}
