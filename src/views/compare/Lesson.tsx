import { GitFork } from 'lucide-react';
import { isOptimiser } from '../../core/settings';
import { isSameArm } from '../../experiment/plan';
import type { Messages } from '../../i18n/en';
import { say, type Sentence } from '../../i18n/sentence';
import { jumpToDifference } from '../../state/difference';
import { presetOf, PRESETS } from '../../state/lanes';
import type { Playhead, Timeline } from '../../trace/playhead';
import type { Run } from '../../trace/run';
import { Phrases } from '../common/Narration';
import { Segmented } from '../common/Segmented';
import { useDesk } from '../lab';
import { useText } from '../text';

function placeOf({ compare: { lesson } }: Messages, run: Run, { episode, step }: Playhead): string {
  const { restart, iteration } =
    run.schedule.restarts > 1 ? run.locate(episode) : { restart: 0, iteration: episode };
  const unit = run.settings.algorithm === 'descent' ? lesson.neighbour : lesson.iteration;
  const place = iteration === 0 ? lesson.pick(step) : unit(iteration);
  return run.schedule.restarts > 1 ? lesson.inRestart(place, restart + 1) : place;
}

function lessonOf(
  text: Messages,
  runs: Timeline,
  difference?: Playhead,
): { sentence: Sentence; offer?: 'wider' | 'descent' } {
  const { lesson } = text.compare;
  const [{ settings, tally }, { settings: other }] = runs;
  const isSameBut = (changes: object) =>
    settings.seed === other.seed && isSameArm(settings, { ...other, ...changes });
  if (runs.some((run) => isOptimiser(run.settings.algorithm))) return { sentence: lesson.clocked };
  if (isSameBut({})) return { sentence: lesson.equal };
  if (!difference && runs.some(({ status }) => status === 'running')) return { sentence: lesson.looking };
  const parting = difference && lesson.partAt(placeOf(text, runs[0], difference));
  if (!isSameBut({ improvement: settings.improvement })) return { sentence: parting ?? lesson.alike };
  if (settings.algorithm === 'descent')
    return { sentence: say`${lesson.descents} ${parting ?? lesson.alike}` };
  const isStrict = settings.tolerance === 0;
  const ending = parting ?? (isStrict ? lesson.neverOnTies : lesson.never);
  return { sentence: say`${lesson.tally(tally)} ${ending}`, offer: isStrict ? 'wider' : 'descent' };
}

/** Says how much the two rules really differ, and leads on to where they differ more. */
export function Lesson({ difference }: { difference?: Playhead }) {
  const text = useText();
  const { presets, offers, jump } = text.compare;
  const desk = useDesk();
  const player = desk.players.compare;
  const runs = player.useStore((state) => state.runs);
  // The counts grow inside the same runs.
  player.useStore((state) => state.revision);
  const { sentence, offer } = lessonOf(text, runs, difference);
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
