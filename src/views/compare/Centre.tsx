import type { Messages } from '../../i18n/en';
import type { Sentence } from '../../i18n/sentence';
import { sayOtherDivergence } from '../../text/divergence';
import { differencesIn, haveDivergedBy, laggingLane } from '../../trace/difference';
import type { Frame } from '../../trace/frame';
import { isAtEnd } from '../../trace/playhead';
import type { CurveAxis } from '../../trace/series';
import { Panel } from '../controls/Panel';
import { useStage } from '../lab';
import { Phrases } from '../run/Narration';
import { useIsRushing } from '../run/useIsRushing';
import type { Moment } from '../run/useMoment';
import { useText } from '../text';
import { Candidates } from './Candidates';
import { Scoreboard } from './Scoreboard';
import { useCentralPicture, useLaneNames } from './useLanes';
import { Verdict } from './Verdict';

function sayStanding(
  { compare: { standing } }: Messages,
  frames: Frame[],
  names: Sentence[],
  haveDiverged: boolean,
) {
  const lagging = laggingLane(frames);
  if (!haveDiverged) return lagging < 0 ? standing.alike : standing.lagging(names[lagging]);
  const [left, right] = frames.map(({ beside }) => beside?.sole.size ?? 0);
  const shared = frames[0].cover.length - left;
  return left + right === 0 && shared > 0 ? standing.rejoined(shared) : standing.apart(shared);
}

/** Between the lanes: the choice on which they diverge, the verdict at the end, and otherwise the scoreboard. */
export function Centre({ moments, axis }: { moments: Moment[]; axis: CurveAxis }) {
  const text = useText();
  const { divergence, standing, verdict } = text.compare;
  const { runs, playhead, isOpening } = useStage().players.compare.useStore();
  const names = useLaneNames();
  const isRushing = useIsRushing();
  const Between = useCentralPicture()?.Between;
  const frames = moments.map(({ frame }) => frame);
  const rankings = moments.flatMap(({ ranking }) => ranking ?? []);
  if (isOpening) return <Panel name="centre" label={standing.title} />;
  const isOver = isAtEnd(runs, playhead) && runs.every(({ length }) => length > 0);
  const isDiverging = !isRushing && differencesIn(runs, playhead.episode).includes(playhead.step);
  if (isOver)
    return (
      <Panel name="centre" label={verdict.title}>
        {Between && <Between frames={frames} />}
        <Verdict axis={axis} />
        {!Between && <Scoreboard />}
      </Panel>
    );
  if (Between)
    return (
      <Panel name="centre" label={standing.title}>
        <Between frames={frames} />
      </Panel>
    );
  if (isDiverging && rankings.length === 2 && laggingLane(frames) < 0)
    return (
      <Panel name="centre diverging" label={divergence.title}>
        <Candidates frames={frames} rankings={rankings} />
      </Panel>
    );
  const sentence = isDiverging
    ? sayOtherDivergence(text, frames, names)
    : sayStanding(text, frames, names, haveDivergedBy(runs, playhead));
  return (
    <Panel
      name={isDiverging ? 'centre diverging' : 'centre'}
      label={(isDiverging ? divergence : standing).title}
    >
      <p className="lead">
        <Phrases sentence={sentence} />
      </p>
      <Scoreboard />
    </Panel>
  );
}
