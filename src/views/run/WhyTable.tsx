import { shortName } from '../../charts/names';
import { sizeOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { hasScore } from '../../solvers/parts/reasons';
import { methodOf } from '../../solvers/settings';
import { pickTableOf } from '../../text/describe';
import { explainPick } from '../../text/pick-note';
import { leadingContenders, type Contender, type Ranking } from '../../trace/ranking';
import type { Episode } from '../../trace/replay';
import { Explained, Term } from '../controls/Terms';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useHoveredColumn } from '../lab';
import { useText } from '../text';
import { useHoversColumns } from './hovering';

interface Props {
  episode: Episode;
  ranking: Ranking;
  /** How to mark the column taken and its rival, where the ranking has one. */
  rivalry?: readonly string[];
}

/** In rem: a line of the table, its head, and a line of the note. */
const [ROW_HEIGHT, HEAD_HEIGHT, NOTE_HEIGHT] = [1.3, 1.2, 1.1];
/** About how many letters of the note fit in a rem. */
const LETTERS_PER_REM = 2.15;
const LONGEST_NAME = 11;
const [FEWEST_ROWS, USUAL_ROWS, MOST_ROWS] = [2, 5, 8];

function Badges({ contender, ranking, rivalry }: Omit<Props, 'episode'> & { contender: Contender }) {
  const { why } = useText();
  const { column, status, tied } = contender;
  const { chosen, rival, repair, candidates, settledBy } = ranking;
  const isTaken = column === chosen;
  const badge = (text: string, kind = '') => (
    <span className={`badge ${kind}`}>{<Explained text={text} />}</span>
  );
  if (rivalry && rival !== undefined && rival !== chosen && (isTaken || column === rival))
    return badge(rivalry[isTaken ? 0 : 1], isTaken ? 'taken' : 'rule');
  if (status !== 'candidate' && status !== 'outscored') return badge(why[status], 'shut');
  if (status !== 'candidate' || candidates.length === 1) return null;
  if (settledBy === 'weights') return isTaken && badge(why.drawn, 'taken');
  if (settledBy === 'random')
    return badge(
      `${why.lot(candidates.indexOf(column) + 1)}${isTaken ? ` ${why.drawn}` : ''}`,
      isTaken ? 'taken' : '',
    );
  const rules = (['first', 'best'] as const).filter((rule) => repair?.[rule] === column);
  if (rules.length === 0) return tied && badge(why.tie);
  return rules.map((rule) => (
    <span key={rule} className={rule === settledBy ? 'badge taken' : 'badge rule'}>
      <Term id={rule}>{why[rule]}</Term>
    </span>
  ));
}

/** The leading columns for the pick just made, with what decided it. It shows as many lines as it has room for. */
export function WhyTable({ episode, ranking, rivalry }: Props) {
  const text = useText();
  const { why, numbers } = text;
  const { functions } = text.settings.names;
  const { instance, settings } = episode.run;
  const lit = useHoveredColumn();
  const hoversColumns = useHoversColumns();
  const { rem } = usePalette();
  const [measured, size] = useSize();
  const rule = episode.iteration > 0 ? 'c/k' : methodOf(settings).buildsWith(settings, episode.restart);
  const table = pickTableOf(text, settings, ranking);
  const head = table?.head ?? [
    rule === 'c/size' ? why.size : why.gain,
    ...(hasScore(rule) ? [rule === 'random' ? why.score : functions[rule]] : []),
  ];
  const cellsOf = ({ column, gain, score, figures = [] }: Contender) =>
    table?.cells(figures, instance) ?? [
      numbers.whole(rule === 'c/size' ? sizeOf(instance, column) : gain),
      ...(hasScore(rule) ? [numbers.score(score)] : []),
    ];
  const note = explainPick(text, episode, ranking);
  const room =
    size &&
    size.height / rem -
      HEAD_HEIGHT -
      NOTE_HEIGHT * Math.ceil((note.length * rem) / (LETTERS_PER_REM * size.width)) -
      0.2;
  const rows =
    room === undefined
      ? USUAL_ROWS
      : Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(room / ROW_HEIGHT)));
  return (
    <div className="why-room" data-testid="why" ref={measured}>
      <table className="why">
        <thead>
          <tr>
            <th scope="col">{why.column}</th>
            <th scope="col">{why.cost}</th>
            {head.map((heading) => (
              <th key={heading} scope="col">
                <Explained text={heading} />
              </th>
            ))}
            <th scope="col">
              <span className="visually-hidden">{why.note}</span>
            </th>
          </tr>
        </thead>
        <tbody {...hoversColumns}>
          {leadingContenders(ranking, rows).map((contender) => {
            const { column, status } = contender;
            const label = labelOf(instance.columnLabels, column);
            const isChosen = column === ranking.chosen;
            const marks = [status, isChosen && 'chosen', column === lit && 'lit'];
            return (
              <tr
                key={column}
                data-index={column}
                data-chosen={isChosen ? label : undefined}
                className={marks.filter(Boolean).join(' ')}
              >
                <th scope="row" title={label}>
                  {shortName(instance.columnLabels, column, LONGEST_NAME)}
                </th>
                <td>{numbers.cost(instance, instance.costs[column])}</td>
                {cellsOf(contender).map((cell, index) => (
                  <td key={index}>{cell}</td>
                ))}
                <td>
                  {rule === 'random' && !(status === 'candidate' && ranking.candidates.length > 1) && (
                    <span className="aside">{functions[contender.rule]}</span>
                  )}
                  <Badges contender={contender} ranking={ranking} rivalry={rivalry} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="footnote">
        <Explained text={note} />
      </p>
    </div>
  );
}
