import { gap, inFileUnits } from '../../core/cost';
import { isClocked } from '../../solvers/settings';
import { isCounted } from '../../state/compare/counting';
import { momentAt } from '../../trace/playhead';
import { countUpTo } from '../../trace/run';
import { reachedBy } from '../../trace/series';
import { Explained } from '../controls/Terms';
import { useReferences } from '../hooks/useReferences';
import { useStage } from '../lab';
import { Phrases } from '../run/Narration';
import { useText } from '../text';
import { useLaneNames } from './useLanes';

/** Below this, a time says more about a worker warming up than about the rule. */
const SHORTEST_TELLING_SECONDS = 0.05;

function CountButton() {
  const { score } = useText().compare;
  const { counting } = useStage().comparison;
  const isBusy = counting.useStore(({ isWanted, isCounting }) => isCounting || isWanted);
  return (
    <button className="link" onClick={isBusy ? counting.stop : counting.count}>
      {isBusy ? score.counting : score.count}
    </button>
  );
}

/** Both lanes as of their last finished episode. */
export function Scoreboard() {
  const { compare, inspect, numbers } = useText();
  const { score } = compare;
  const [reference] = useReferences();
  const names = useLaneNames();
  const { runs, playhead } = useStage().players.compare.useStore();
  const lacksCount = runs.some((run) => !isClocked(run.settings) && !isCounted(run));
  const lanes = runs.map((run) => {
    const { episode, step } = momentAt(run, playhead);
    const finished = Math.min(run.length - 1, episode.index - Number(step < episode.steps.length - 1));
    const best = run.bestAt(finished);
    const percent = best === undefined ? undefined : gap(inFileUnits(run.instance, best), reference?.value);
    const seconds = reachedBy(run, 'time', finished);
    return {
      gap: percent === undefined ? '–' : numbers.percent(percent),
      records: numbers.whole(Math.max(0, countUpTo(run.records, finished) - 1)),
      work: isClocked(run.settings) ? '–' : numbers.whole(reachedBy(run, 'work', finished)),
      time: `${seconds < SHORTEST_TELLING_SECONDS ? '< ' : ''}${numbers.seconds(Math.max(seconds, SHORTEST_TELLING_SECONDS))}`,
    };
  });
  return (
    <table className="ledger scoreboard">
      <thead>
        <tr>
          <th scope="col">{score.title}</th>
          {names.map((name, lane) => (
            <th key={lane} scope="col">
              <Phrases sentence={name} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(['gap', 'records', 'work', 'time'] as const).map((line) => (
          <tr key={line} className={line}>
            <th scope="row">
              <Explained text={line === 'gap' && reference ? inspect.gapTo[reference.kind] : score[line]} />
            </th>
            {line === 'work' && lacksCount ? (
              <td colSpan={2}>
                <CountButton />
              </td>
            ) : (
              lanes.map((figures, lane) => <td key={lane}>{figures[line]}</td>)
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
