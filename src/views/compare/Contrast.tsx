import { GitFork } from 'lucide-react';
import { isSameArm } from '../../experiment/plan';
import type { Messages } from '../../i18n/en';
import { say, type Sentence } from '../../i18n/sentence';
import { isClocked } from '../../solvers/settings';
import { jumpToDifference } from '../../state/difference';
import { presetOf, PRESETS } from '../../state/lanes';
import { wordsOf } from '../../text/describe';
import type { Playhead, Timeline } from '../../trace/playhead';
import type { Run } from '../../trace/run';
import { Segmented } from '../controls/Segmented';
import { useDesk } from '../lab';
import { Phrases } from '../run/Narration';
import { useText } from '../text';

function placeOf(text: Messages, run: Run, { episode, step }: Playhead): string {
  const { contrast } = text.compare;
  const { restart, iteration } =
    run.schedule.restarts > 1 ? run.locate(episode) : { restart: 0, iteration: episode };
  const place = iteration === 0 ? contrast.pick(step) : wordsOf(text, run.settings).episode(iteration);
  return run.schedule.restarts > 1 ? contrast.inRestart(place, restart + 1) : place;
}

function contrastOf(
  text: Messages,
  runs: Timeline,
  difference?: Playhead,
): { sentence: Sentence; offer?: 'wider' | 'descent' } {
  const { contrast } = text.compare;
  const [{ settings, tally }, { settings: other }] = runs;
  const isSameBut = (changes: object) =>
    settings.seed === other.seed && isSameArm(settings, { ...other, ...changes });
  if (runs.some((run) => isClocked(run.settings))) return { sentence: contrast.clocked };
  if (isSameBut({})) return { sentence: contrast.equal };
  if (!difference && runs.some(({ status }) => status === 'running')) return { sentence: contrast.looking };
  const parting = difference && contrast.partAt(placeOf(text, runs[0], difference));
  if (!isSameBut({ improvement: settings.improvement })) return { sentence: parting ?? contrast.alike };
  const own = wordsOf(text, settings).contrast;
  if (own) return { sentence: say`${own} ${parting ?? contrast.alike}` };
  const isStrict = settings.tolerance === 0;
  const ending = parting ?? (isStrict ? contrast.neverOnTies : contrast.never);
  return { sentence: say`${contrast.tally(tally)} ${ending}`, offer: isStrict ? 'wider' : 'descent' };
}

/** Says how much the two rules really differ, and leads on to where they differ more. */
export function Contrast({ difference }: { difference?: Playhead }) {
  const text = useText();
  const { presets, offers, jump } = text.compare;
  const desk = useDesk();
  const player = desk.players.compare;
  const runs = player.useStore((state) => state.runs);
  // The counts grow inside the same runs.
  player.useStore((state) => state.revision);
  const { sentence, offer } = contrastOf(text, runs, difference);
  const preset = presetOf(runs.map(({ settings }) => settings));
  return (
    <>
      <div className="panel-head">
        <Segmented
          label={presets.label}
          options={presets.names}
          value={preset}
          onChange={(chosen) => desk.show({ lanes: PRESETS[chosen] })}
        />
        <div className="cluster wraps">
          {offer && (
            <button className="small" onClick={() => desk.show({ lanes: PRESETS[offer] })}>
              {offers[offer]}
            </button>
          )}
          <button className="small primary" onClick={() => jumpToDifference(player)}>
            <GitFork aria-hidden /> {jump}
          </button>
        </div>
      </div>
      <p data-testid="lesson">
        <Phrases sentence={sentence} />
      </p>
    </>
  );
}
