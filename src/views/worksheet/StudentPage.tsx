import { memo } from 'react';
import { indices } from '../../core/numbers';
import { QUESTIONS } from '../../state/worksheet/exercise';
import { FIELDS, questionsOf, removalList } from '../../text/worksheet';
import { InstanceTable, type SheetProps } from './InstanceTable';

/** The lines for working fill the table up to this many. Their number must not show how many picks there are. */
const TABLE_LINES = 16;

/** It leaves out the seed, with which a student could make the key. */
export const StudentPage = memo(function StudentPage({ text, variant, labels }: SheetProps) {
  const { worksheet } = text;
  const { rowCount, columnCount } = variant.instance;
  const questions = questionsOf(text, variant.given);
  return (
    <section className="sheet worksheet" data-testid="variant">
      <header>
        <h3>{worksheet.title(variant.number)}</h3>
        <span className="blank">{worksheet.name}:</span>
      </header>
      <p>{worksheet.introduction}</p>
      <InstanceTable text={text} variant={variant} labels={labels}>
        {indices(Math.min(8, TABLE_LINES - rowCount)).map((line) => (
          <tr key={line}>
            <th scope="row">{line === 0 && worksheet.table.working}</th>
            {indices(columnCount).map((column) => (
              <td key={column}>&nbsp;</td>
            ))}
          </tr>
        ))}
      </InstanceTable>
      <ol>
        {QUESTIONS.map((question, index) => (
          <li key={question}>
            <p>
              <b>
                {index + 1}. {worksheet.headings[question]}.
              </b>{' '}
              {questions[question]}{' '}
              {question === 'removal' && (
                <b className="removal-order">{removalList(text, variant, labels)}</b>
              )}
            </p>
            <p className="blanks">
              {FIELDS[question].map((field) => (
                <span key={field} className="blank" data-field={field}>
                  {worksheet.fields[field]}:
                </span>
              ))}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
});
