import { costRange, inFileUnits } from '../../core/cost';
import { labelOf } from '../../core/labels';
import { methodOf } from '../../solvers/settings';
import { wordsOf } from '../../text/describe';
import { pickFacts } from '../../text/narrate';
import { leadingContenders, type Contender, type Ranking } from '../../trace/ranking';
import type { Episode } from '../../trace/replay';
import { useHoveredColumn } from '../lab';
import { useText } from '../text';
import { useHoversColumns } from './hovering';

interface Props {
  episode: Episode;
  ranking: Ranking;
  rows: number;
  /** How to mark the column taken and its rival, where the ranking has one. */
  rivalry?: readonly string[];
}

const SHORT_COST = 7;

function Notes({
  contender,
  ranking,
  rivalry,
}: Pick<Props, 'ranking' | 'rivalry'> & { contender: Contender }) {
  const { why } = useText().inspect;
  const { column, status, tied } = contender;
  const isTaken = column === ranking.chosen;
  if (rivalry && ranking.rival !== undefined && (isTaken || column === ranking.rival)) {
    return <span className="badge taken">{rivalry[isTaken ? 0 : 1]}</span>;
  }
  if (status === 'capped' || status === 'banned') return <span className="badge shut">{why[status]}</span>;
  const isDraw = ranking.settledBy === 'random' && ranking.candidates.length > 1;
  const rules = (['first', 'best'] as const).filter((rule) => ranking.repair?.[rule] === column);
  return (
    <>
      {isDraw && status === 'candidate' ? (
        <span className="badge">{why.lot(ranking.candidates.indexOf(column) + 1)}</span>
      ) : (
        tied && <span className="badge">{why.tie}</span>
      )}
      {(ranking.repair || !isTaken ? rules : ([isDraw ? 'drawn' : 'taken'] as const)).map((note) => (
        <span key={note} className={isTaken ? 'badge taken' : 'badge rule'}>
          {why[note]}
        </span>
      ))}
    </>
  );
}

/** The top of the field for one pick, with what decided it. */
export function WhyTable({ episode, ranking, rows, rivalry }: Props) {
  const text = useText();
  const { inspect, numbers, settings } = text;
  const { why } = inspect;
  const { instance } = episode.run;
  const lit = useHoveredColumn();
  const hoversColumns = useHoversColumns();
  const rule =
    episode.iteration > 0
      ? 'c/k'
      : methodOf(episode.run.settings).buildsWith(episode.run.settings, episode.restart);
  const footnotes = ranking.repair
    ? [
        why.candidates(ranking.candidates.length),
        why.shutOut(numbers.whole(inFileUnits(instance, ranking.repair.cap)), ranking.cappedCount),
      ]
    : [wordsOf(text, episode.run.settings).pickNote(pickFacts(text, instance, ranking))];
  return (
    <>
      <table
        className={
          numbers.cost(instance, costRange(instance).highest).length > SHORT_COST ? 'why long' : 'why'
        }
      >
        <thead>
          <tr>
            <th scope="col">{why.column}</th>
            <th scope="col">{why.cost}</th>
            <th scope="col">{why.gain}</th>
            {rule !== 'coverage' && (
              <th scope="col">{rule === 'random' ? why.score : settings.names.functions[rule]}</th>
            )}
            <th scope="col">
              <span className="visually-hidden">{why.note}</span>
            </th>
          </tr>
        </thead>
        <tbody {...hoversColumns}>
          {leadingContenders(ranking, rows).map((contender) => {
            const { column, gain, score, status } = contender;
            const marks = [status, column === ranking.chosen && 'chosen', column === lit && 'lit'];
            return (
              <tr key={column} data-index={column} className={marks.filter(Boolean).join(' ')}>
                <th scope="row">{labelOf(instance.columnLabels, column)}</th>
                <td>{numbers.cost(instance, instance.costs[column])}</td>
                <td>{numbers.whole(gain)}</td>
                {rule !== 'coverage' && (
                  <td>
                    {rule === 'random' && <small>{settings.names.functions[contender.rule]} </small>}
                    {numbers.score(score)}
                  </td>
                )}
                <td>
                  <Notes contender={contender} ranking={ranking} rivalry={rivalry} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="footnote">{footnotes.join(' · ')}</p>
    </>
  );
}
