import type { Reference } from '../../samples/references';
import { methodOf, type Settings } from '../../solvers/settings';
import { columnName } from '../../text/narrate';
import { positionText } from '../../text/position-text';
import { Explained } from '../controls/Terms';
import { useStage } from '../lab';
import { viewOf } from '../methods';
import { useIsRushing } from '../run/useIsRushing';
import type { Moment } from '../run/useMoment';
import { WhyTable } from '../run/WhyTable';
import { useText } from '../text';
import { Ledger } from './Ledger';
import { Pseudocode } from './Pseudocode';
import { RunSummary } from './RunSummary';
import { StepStrip } from './StepStrip';

interface Props {
  moment: Moment;
  references: Reference[];
}

/** Before the first pick: the letters that its table will use. */
function Letters({ rule }: { rule: Settings['function'] }) {
  const {
    why: { key, size },
    settings,
  } = useText();
  const others =
    rule === 'c/size'
      ? { [size]: key.size, [settings.names.functions[rule]]: key.bySize }
      : { k: key.gain, 'c/k': key.ratio };

  return (
    <>
      <h3>{key.title}</h3>
      {rule === 'random-row' ? (
        <p>{key.byChance}</p>
      ) : (
        <dl className="letters">
          {Object.entries({ c: key.cost, ...others }).map(([letter, meaning]) => (
            <div key={letter}>
              <dt>{letter}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

export function Reasons({ moment: { frame, ranking }, references }: Props) {
  const text = useText();
  const { step, episode, instance } = frame;
  // A table that changes in every frame cannot be read, but the sums can.
  const isRushing = useIsRushing();
  if (ranking && !isRushing) {
    return (
      <>
        <h3 className="truncated">{text.why.title(columnName(text, instance, ranking.chosen))}</h3>
        <WhyTable episode={episode} ranking={ranking} />
      </>
    );
  }
  const { settings } = episode.run;
  const special = viewOf(settings).panel?.(frame);
  if (special) return special;
  if (step.kind === 'finish') return <RunSummary run={episode.run} references={references} />;
  if (step.kind === 'start')
    return <Letters rule={methodOf(settings).buildsWith(settings, episode.restart)} />;
  return step.kind !== 'found' && <Ledger frame={frame} />;
}

export function MethodPanel(props: Props) {
  const text = useText();
  const { frame } = props.moment;
  return (
    <>
      <div className="panel-head">
        <h2 className="place" data-testid="place">
          <Explained text={positionText(text, frame)} />
        </h2>
        <StepStrip player={useStage().players.inspect} frame={frame} />
      </div>
      <Pseudocode frame={frame} />
      <div className="reasons">
        <Reasons {...props} />
      </div>
    </>
  );
}
