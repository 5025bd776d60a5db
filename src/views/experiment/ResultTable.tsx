import { useState, type CSSProperties } from 'react';
import { filesOf } from '../../report/files';
import type { Report } from '../../report/report';
import { figureText, numericColumns, type Cell, type Table } from '../../report/table';
import { downloadsOf } from '../download';
import { useIsPrinting } from '../hooks/useIsPrinting';
import { useLab } from '../lab';
import { useText } from '../text';
import { Section } from './Section';

const ROWS_AT_FIRST = 100;
/** A longer table scrolls between its headings and its totals, which stay in view. */
const MOST_UNSCROLLED = 14;

export function ResultTable({ report, table }: { report: Report; table: Table }) {
  const { experiment } = useText();
  const { navigation } = useLab();
  const [isUnfolded, setUnfolded] = useState(false);
  const showsAll = useIsPrinting() || isUnfolded;
  const classes = numericColumns(table).map((isNumeric) => (isNumeric ? 'numeric' : undefined));
  const content = (cell: Cell) => {
    if (typeof cell === 'string') return <span className="words">{cell}</span>;
    const { job, runs } = cell;
    const text = figureText(cell);
    return (
      <>
        {job ? (
          <button
            className="link"
            title={experiment.inspect}
            onClick={() => navigation.inspect(report.experiment, job)}
          >
            {text}
          </button>
        ) : (
          text
        )}
        {runs && <span className="runs"> ({runs.text})</span>}
      </>
    );
  };
  const body = table.rows.filter(({ isTotal }) => !isTotal);
  const totals = table.rows.slice(body.length);
  const lineOf = ({ cells: [name, ...cells], isAside }: Table['rows'][number], row: number) => (
    <tr key={row} className={isAside ? 'aside' : undefined}>
      <th scope="row">{content(isAside ? experiment.tables.published : name)}</th>
      {cells.map((cell, column) => (
        <td key={column} className={classes[column + 1]}>
          {content(cell)}
        </td>
      ))}
    </tr>
  );

  return (
    <Section title={table.title} exports={downloadsOf(filesOf(report, table))}>
      <div
        className={body.length > MOST_UNSCROLLED ? 'scrolls long-table' : 'scrolls'}
        tabIndex={0}
        role="group"
        aria-label={table.title}
      >
        <table
          className={table.wraps ? 'results wraps' : 'results'}
          aria-label={table.title}
          style={{ '--columns': table.head.length } as CSSProperties}
        >
          <thead>
            <tr>
              {table.head.map((heading, column) => (
                <th key={column} scope="col" className={classes[column]}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{body.slice(0, showsAll ? undefined : ROWS_AT_FIRST).map(lineOf)}</tbody>
          {totals.length > 0 && <tfoot>{totals.map(lineOf)}</tfoot>}
        </table>
      </div>
      {table.notes?.map((note) => (
        <p key={note} className="help">
          {note}
        </p>
      ))}
      {!showsAll && body.length > ROWS_AT_FIRST && (
        <button className="link" onClick={() => setUnfolded(true)}>
          {experiment.showAll(body.length)}
        </button>
      )}
    </Section>
  );
}
