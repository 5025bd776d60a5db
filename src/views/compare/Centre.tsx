import type { Messages } from '../../i18n/en';
import type { Sentence } from '../../i18n/sentence';
import { sayOtherParting } from '../../text/parting';
import { differencesIn, havePartedBy, laggingLane } from '../../trace/difference';
import type { Frame } from '../../trace/frame';
import { isAtEnd } from '../../trace/playhead';
import type { CurveAxis } from '../../trace/series';
import { Panel } from '../controls/Panel';
import { useDesk } from '../lab';
import { Phrases } from '../run/Narration';
import { useIsRushing } from '../run/useIsRushing';
import type { Moment } from '../run/useMoment';
import { useText } from '../text';
import { Candidates } from './Candidates';
import { Scoreboard } from './Scoreboard';
import { useLaneNames } from './useLanes';
import { Verdict } from './Verdict';

function sayStanding(
  { compare: { standing } }: Messages,
  frames: Frame[],
  names: Sentence[],
  haveParted: boolean,
) {
  const lagging = laggingLane(frames);
  if (!haveParted) return lagging < 0 ? standing.alike : standing.lagging(names[lagging]);
  const [left, right] = frames.map(({ beside }) => beside?.sole.size ?? 0);
  const shared = frames[0].cover.length - left;
  return left + right === 0 && shared > 0 ? standing.rejoined(shared) : standing.apart(shared);
}

/** Between the lanes: the choice on which they part, the verdict at the end, and otherwise how they stand. */
export function Centre({ moments, axis }: { moments: Moment[]; axis: CurveAxis }) {
  const text = useText();
  const { parting, standing, verdict } = text.compare;
  const { runs, playhead, isOpening } = useDesk().players.compare.useStore();
  const names = useLaneNames();
  const isRushing = useIsRushing();
  const frames = moments.map(({ frame }) => frame);
  const rankings = moments.flatMap(({ ranking }) => ranking ?? []);
  if (isOpening) return <Panel name="centre" label={standing.title} />;
  const isOver = isAtEnd(runs, playhead) && runs.every(({ length }) => length > 0);
  const isParting = !isRushing && differencesIn(runs, playhead.episode).includes(playhead.step);
  if (isOver)
    return (
      <Panel name="centre" label={verdict.title}>
        <Verdict axis={axis} />
        <Scoreboard />
      </Panel>
    );
  if (isParting && rankings.length === 2 && laggingLane(frames) < 0)
    return (
      <Panel name="centre parting" label={parting.title}>
        <Candidates frames={frames} rankings={rankings} />
      </Panel>
    );
  const sentence = isParting
    ? sayOtherParting(text, frames, names)
    : sayStanding(text, frames, names, havePartedBy(runs, playhead));
  return (
    <Panel name={isParting ? 'centre parting' : 'centre'} label={(isParting ? parting : standing).title}>
      <p className="lead">
        <Phrases sentence={sentence} />
      </p>
      <Scoreboard />
    </Panel>
  );
}
