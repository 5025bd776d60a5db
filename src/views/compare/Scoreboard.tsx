import { gap, inFileUnits } from '../../core/cost';
import type { Reference } from '../../samples/references';
import { momentAt } from '../../trace/playhead';
import { countUpTo } from '../../trace/run';
import { useDesk } from '../lab';
import { useText } from '../text';

/** Below this, a time says more about a worker warming up than about the rule. */
const SHORTEST_TELLING_SECONDS = 0.05;

/** Both lanes as of their last finished episode. */
export function Scoreboard({ reference }: { reference?: Reference }) {
  const { compare, inspect, numbers } = useText();
  const { score } = compare;
  const { runs, playhead } = useDesk().players.compare.useStore();
  const lanes = runs.map((run) => {
    const { episode, step } = momentAt(run, playhead);
    const finished = Math.min(run.length - 1, episode.index - Number(step < episode.steps.length - 1));
    const best = run.bestAt(finished);
    const percent = best === undefined ? undefined : gap(inFileUnits(run.instance, best), reference?.value);
    return [
      best === undefined ? '–' : numbers.cost(run.instance, best),
      percent === undefined ? '–' : numbers.percent(percent),
      numbers.whole(countUpTo(run.improvements, finished)),
      run.proof ? '–' : numbers.whole(run.work.data[finished] ?? 0),
      run.seconds < SHORTEST_TELLING_SECONDS
        ? `< ${numbers.seconds(SHORTEST_TELLING_SECONDS)}`
        : numbers.seconds(run.seconds),
    ];
  });
  const labels = [
    score.best,
    reference ? inspect.gapTo[reference.kind] : score.gap,
    score.improvements,
    score.work,
    score.time,
  ];
  return (
    <table className="ledger">
      <thead>
        <tr>
          <th scope="col">{score.title}</th>
          {compare.lanes.map((name, lane) => (
            <th key={name} scope="col">
              <i className={`swatch lane-${lane}`} /> {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {labels.map((label, line) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{lanes[0][line]}</td>
            <td>{lanes[1][line]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
