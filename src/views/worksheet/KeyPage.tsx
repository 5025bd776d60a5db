import { memo } from 'react';
import { shortName } from '../../charts/names';
import { inFileUnits } from '../../core/cost';
import { indices } from '../../core/numbers';
import { fileEntry, type Entry } from '../../state/entries';
import { greedyRounds, QUESTIONS, type Round } from '../../state/worksheet/exercise';
import { keyLinks } from '../../state/worksheet/key-links';
import { entryName } from '../../text/entry-text';
import { answersOf, FIELDS, sheetCost, workingOf } from '../../text/worksheet';
import { InstanceTable, type SheetProps } from './InstanceTable';
import { cellWidthOf, linesOf, renamedIn } from './fitting';

/** With more lines of table and text, the key needs smaller type. */
const MOST_ROOMY_LINES = 41;
const DIGIT_WIDTH = 8;
const LONGEST_NAME = 24;

/** For each round, c/k of each column: as a fraction, and also as a decimal if all of those fit. */
function ratiosOf({ text, variant }: SheetProps, rounds: Round[]) {
  const { instance } = variant;
  const cells = (hasDecimal: boolean) =>
    rounds.map(({ gain, limit }) =>
      Array.from(instance.costs, (cost, column) => {
        if (gain[column] === 0) return '';
        if (cost > limit) return text.worksheet.table.barred;
        const fraction = `${sheetCost(text, variant, cost)}/${gain[column]}`;
        const rounded = Number((inFileUnits(instance, cost) / gain[column]).toFixed(1));
        const isExact = (10 * cost) % (gain[column] * 10 ** instance.costDecimals) === 0;
        return hasDecimal ? `${fraction}${isExact ? '=' : '≈'}${text.numbers.bare(rounded)}` : fraction;
      }),
    );
  const fit = (lines: string[][]) =>
    lines.flat().every(({ length }) => length * DIGIT_WIDTH <= cellWidthOf(instance) + DIGIT_WIDTH / 2);
  const full = cells(true);
  const ratios = fit(full) ? full : cells(false);
  return { ratios, isTight: !fit(ratios) };
}

interface Props extends SheetProps {
  seed: number;
  /** Missing for a generated variant. */
  entry?: Entry;
}

export const KeyPage = memo(function KeyPage({ seed, entry, ...sheet }: Props) {
  const { text, variant, labels } = sheet;
  const { worksheet } = text;
  const { instance, number, picks } = variant;
  const rounds = [...greedyRounds(instance), ...variant.repairs];
  const { ratios, isTight } = ratiosOf(sheet, rounds);
  const [answers, working] = [answersOf(text, variant, labels), workingOf(text, variant, labels)];
  const legends = renamedIn(instance, labels).map(({ kind, own, count }) => {
    const names = indices(count).map(
      (index) => `${index + 1}\u00a0=\u00a0${shortName(own, index, LONGEST_NAME)}`,
    );
    return `${worksheet.namesOf[kind]}: ${names.join('; ')}`;
  });
  const solutions = QUESTIONS.map((question) =>
    FIELDS[question].map((field) => `${worksheet.fields[field]}: ${answers[field]}.`).join(' '),
  );
  const lines =
    instance.rowCount + rounds.length + linesOf([...solutions, ...Object.values(working), ...legends]);
  const isDense = isTight || lines > MOST_ROOMY_LINES;
  const linked = entry ?? fileEntry(instance, worksheet.instanceName(number, seed), 'rail');
  const links = keyLinks(variant, linked, location.href);
  return (
    <section className={`sheet worksheet answer-key${isDense ? ' dense' : ''}`} data-testid="answer-key">
      <header>
        <h3>{worksheet.keyTitle(number)}</h3>
        {entry && <span className="truncated">{entryName(text, entry)}</span>}
        <span>{worksheet.seed(seed)}</span>
      </header>
      <InstanceTable {...sheet}>
        {rounds.map(({ column: taken, tied }, round) => (
          <tr key={round} className={round === picks.length ? 'repair' : undefined}>
            <th scope="row">
              {round < picks.length
                ? worksheet.table.pick(round + 1)
                : worksheet.table.addition(round + 1 - picks.length)}
            </th>
            {ratios[round].map((ratio, column) => (
              <td
                key={column}
                data-taken={column === taken || undefined}
                data-tied={(tied.length > 1 && tied.includes(column)) || undefined}
              >
                {ratio}
              </td>
            ))}
          </tr>
        ))}
      </InstanceTable>
      <p>{worksheet.legend}</p>
      <ol>
        {QUESTIONS.map((question, index) => (
          <li key={question}>
            <a href={links[question]} target="_blank" rel="noreferrer">
              {index + 1}. {worksheet.headings[question]}
            </a>
            <div>
              <p className="solution">
                {FIELDS[question].map((field) => (
                  <span key={field}>
                    {worksheet.fields[field]}: <b>{answers[field]}</b>.{' '}
                  </span>
                ))}
              </p>
              <p>{working[question]}</p>
            </div>
          </li>
        ))}
      </ol>
      {legends.map((legend) => (
        <p key={legend}>{legend}</p>
      ))}
    </section>
  );
});
