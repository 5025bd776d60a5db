import { shortName } from '../../charts/names';
import { inFileUnits } from '../../core/cost';
import { rowsOf, sizeOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { plainText } from '../../i18n/sentence';
import { sayCandidates, sayPick } from '../../text/divergence';
import { frameAt, type Frame } from '../../trace/frame';
import type { Ranking } from '../../trace/ranking';
import { Explained } from '../controls/Terms';
import { useHoveredColumn } from '../lab';
import { useHoversColumns } from '../run/hovering';
import { Phrases } from '../run/Narration';
import { useText } from '../text';
import { useLaneNames } from './useLanes';

const MOST_LINES = 5;
const LONGEST_NAME = 11;

/** The list from which both lanes picked, in file order, and each rule's reason. */
export function Candidates({ frames, rankings }: { frames: Frame[]; rankings: Ranking[] }) {
  const text = useText();
  const { why, numbers, compare, settings } = text;
  const names = useLaneNames();
  const lit = useHoveredColumn();
  const hoversColumns = useHoversColumns();
  const [{ instance, episode, stepIndex }] = frames;
  const { timesCovered } = frameAt(episode, stepIndex - 1);
  const picks = rankings.map(({ chosen }) => chosen);
  const runnersUp = rankings.flatMap(({ settledBy, repair }) =>
    settledBy === 'best' ? (repair?.runnerUp ?? []) : [],
  );
  const listed = [...new Set([...picks, ...runnersUp, ...rankings.flatMap(({ candidates }) => candidates)])];
  const shown = listed
    .slice(0, listed.length > MOST_LINES ? MOST_LINES - 1 : MOST_LINES)
    .toSorted((a, b) => a - b);
  const goesBySize = rankings.some(
    ({ settledBy, repair }) => settledBy === 'best' && repair?.bestBy !== 'gain',
  );
  return (
    <div className="candidates" data-testid="why">
      <h2 className="lead">{sayCandidates(text, frames[0], rankings)}</h2>
      <table className="why">
        <thead>
          <tr>
            <th scope="col">{why.column}</th>
            <th scope="col">{why.cost}</th>
            <th scope="col">{why.gain}</th>
            {goesBySize && <th scope="col">{compare.divergence.size}</th>}
            <th scope="col">
              <Explained text={settings.names.functions['c/k']} />
            </th>
            <th scope="col">
              <span className="visually-hidden">{why.note}</span>
            </th>
          </tr>
        </thead>
        <tbody {...hoversColumns}>
          {shown.map((column) => {
            const label = labelOf(instance.columnLabels, column);
            const gain = rowsOf(instance, column).filter((row) => timesCovered[row] === 0).length;
            const lane = picks.indexOf(column);
            return (
              <tr
                key={column}
                data-index={column}
                data-chosen={lane < 0 ? undefined : label}
                className={`${lane < 0 ? 'candidate' : 'chosen'}${column === lit ? ' lit' : ''}`}
              >
                <th scope="row" title={label}>
                  {shortName(instance.columnLabels, column, LONGEST_NAME)}
                </th>
                <td>{numbers.cost(instance, instance.costs[column])}</td>
                <td>{numbers.whole(gain)}</td>
                {goesBySize && <td>{numbers.whole(sizeOf(instance, column))}</td>}
                <td>{numbers.score(inFileUnits(instance, instance.costs[column]) / gain)}</td>
                <td>{lane >= 0 && <span className={`badge lane-${lane}`}>{plainText(names[lane])}</span>}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {listed.length > shown.length && (
        <p className="footnote aside">{compare.divergence.more(listed.length - shown.length)}</p>
      )}
      <div className="picks">
        {rankings.map((ranking, lane) => (
          <p key={lane}>
            <Phrases sentence={sayPick(text, names[lane], frames[lane], ranking)} />
          </p>
        ))}
      </div>
    </div>
  );
}
