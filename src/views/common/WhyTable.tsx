import { costRange, costScale } from '../../core/cost';
import { labelOf } from '../../core/labels';
import { constructionRule } from '../../solvers/construct';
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
  const { column, standing, tied } = contender;
  const isTaken = column === ranking.chosen;
  if (rivalry && ranking.rival !== undefined && (isTaken || column === ranking.rival)) {
    return <span className="badge taken">{rivalry[isTaken ? 0 : 1]}</span>;
  }
  if (standing === 'capped' || standing === 'banned')
    return <span className="badge shut">{why[standing]}</span>;
  const rules = (['first', 'best'] as const).filter((rule) => ranking[rule] === column);
  return (
    <>
      {tied && <span className="badge">{why.tie}</span>}
      {(ranking.first === undefined && isTaken ? (['taken'] as const) : rules).map((note) => (
        <span key={note} className={isTaken ? 'badge taken' : 'badge rule'}>
          {why[note]}
        </span>
      ))}
    </>
  );
}

/** The top of the field for one pick, with what decided it. */
export function WhyTable({ episode, ranking, rows, rivalry }: Props) {
  const { inspect, numbers, settings } = useText();
  const { why } = inspect;
  const { instance } = episode.run;
  const lit = useHoveredColumn();
  const hoversColumns = useHoversColumns();
  const rule =
    episode.iteration > 0 ? 'c/k' : constructionRule(episode.run.settings, episode.restart).function;
  const footnotes = [
    ranking.cap === undefined
      ? ranking.tieCount > 1 && why.tied(ranking.tieCount)
      : why.candidates(ranking.candidateCount),
    ranking.cap !== undefined &&
      why.shutOut(numbers.whole(ranking.cap / costScale(instance)), ranking.cappedCount),
  ];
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
            const { column, gain, score, standing } = contender;
            const marks = [standing, column === ranking.chosen && 'chosen', column === lit && 'lit'];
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
      <p className="footnote">{footnotes.filter(Boolean).join(' · ')}</p>
    </>
  );
}
