import { useState } from 'react';
import { filesOf } from '../../report/files';
import type { Report } from '../../report/report';
import { cellText, numericColumns, type Cell, type Table } from '../../report/table';
import { downloadsOf } from '../download';
import { useLab } from '../lab';
import { useText } from '../text';
import { Section } from './Section';

const ROWS_AT_FIRST = 60;

export function ResultTable({ report, table }: { report: Report; table: Table }) {
  const { experiment } = useText();
  const { navigation } = useLab();
  const [showsAll, setShowsAll] = useState(false);
  const classes = numericColumns(table).map((isNumeric) => (isNumeric ? 'numeric' : undefined));
  const content = (cell: Cell) => {
    const job = typeof cell === 'string' ? undefined : cell.job;
    if (!job) return cellText(cell);
    return (
      <button
        className="link"
        title={experiment.inspect}
        onClick={() => navigation.inspect(report.experiment, job)}
      >
        {cellText(cell)}
      </button>
    );
  };
  return (
    <Section title={table.title} exports={downloadsOf(filesOf(report, table))}>
      <div className="scrolls" tabIndex={0} role="group" aria-label={table.title}>
        <table className={table.wraps ? 'results wraps' : 'results'} aria-label={table.title}>
          <thead>
            <tr>
              {table.head.map((heading, column) => (
                <th key={column} scope="col" className={classes[column]}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows
              .slice(0, showsAll ? undefined : ROWS_AT_FIRST)
              .map(({ cells: [name, ...cells], isAside }, row) => (
                <tr key={row} className={isAside ? 'aside' : undefined}>
                  <th scope="row">{isAside ? experiment.tables.published : cellText(name)}</th>
                  {cells.map((cell, column) => (
                    <td key={column} className={classes[column + 1]}>
                      {content(cell)}
                    </td>
                  ))}
                </tr>
              ))}
          </tbody>
        </table>
      </div>
      {!showsAll && table.rows.length > ROWS_AT_FIRST && (
        <button className="link" onClick={() => setShowsAll(true)}>
          {experiment.showAll(table.rows.length)}
        </button>
      )}
    </Section>
  );
}
