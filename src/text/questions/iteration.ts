// Predict's questions about a Jacobs–Brusco iteration. `next` is the frame of the step that is asked about.
import { inFileUnits } from '../../core/cost';
import { rowsOnlyOf } from '../../core/cover';
import { columnsOf, rowsOf, sizeOf } from '../../core/instance';
import { labelOf } from '../../core/labels';
import type { Messages } from '../../i18n/en';
import type { Quiz } from '../../i18n/quiz';
import { joined, type Sentence } from '../../i18n/sentence';
import type { DrawStep, VerdictStep } from '../../solvers/steps';
import type { Frame } from '../../trace/frame';
import { columnName, narrate, rowName, shortList } from '../narrate';
import { MOST_OPTIONS } from './pick';

const MOST_ROWS = 8;
/** With more rows than this, their counts cannot be read from the picture, so the options give them. */
const MOST_READABLE_ROWS = 50;

export function limitsQuiz(text: Messages, { instance, cover }: Frame, draw: DrawStep): Quiz {
  const { handsOn, numbers } = text;
  const words = handsOn.predict.limits;
  const highest = inFileUnits(instance, draw.highestCost);
  const sums = [
    ...(draw.rho1 === null
      ? []
      : [{ name: 'D', rho: draw.rho1, factor: cover.length, right: draw.removals }]),
    { name: 'E', rho: draw.rho2, factor: highest, right: inFileUnits(instance, draw.cap) },
  ];
  const working = sums.map(({ name, rho, factor, right }) => {
    const product = Number((rho * factor).toFixed(3 + instance.costDecimals));
    const sum = `${numbers.fixed(rho, 3)} × ${numbers.exact(factor)} = ${numbers.exact(product)}`;
    return words.working(name, sum, numbers.whole(right));
  });
  return {
    question: words.question({
      rho1: draw.rho1 === null ? undefined : numbers.fixed(draw.rho1, 3),
      rho2: numbers.fixed(draw.rho2, 3),
      columns: cover.length,
      highest: numbers.cost(instance, draw.highestCost),
    }),
    form: 'numbers',
    options: sums.map(({ name }, value) => ({ value, label: name })),
    judge(answer) {
      const wrong = sums.flatMap(({ name, right }, index) =>
        answer[index] === right ? [] : [{ name, typed: numbers.exact(answer[index]) }],
      );
      const isRight = wrong.length === 0;
      return { isRight, remark: joined([isRight ? handsOn.predict.right : words.wrong(wrong), ...working]) };
    },
  };
}

export function opensQuiz(text: Messages, frame: Frame, column: number): Quiz {
  const { predict } = text.handsOn;
  const { instance, timesCovered, cover } = frame;
  const name = columnName(text, instance, column);
  const all = [...rowsOf(instance, column)];
  const opened = rowsOnlyOf(frame, column);
  // A long list is cut so that it keeps rows of both kinds.
  const others = all
    .filter((row) => timesCovered[row] > 1)
    .slice(0, Math.max(MOST_ROWS / 2, MOST_ROWS - opened.length));
  const rows = [...others, ...opened].slice(0, MOST_ROWS).toSorted((a, b) => a - b);
  function mistakeAt(row: number): Sentence {
    const facts = { column: name, row: rowName(text, instance, row), times: timesCovered[row] };
    const other = columnsOf(instance, row).find((each) => each !== column && cover.includes(each));
    return other === undefined
      ? predict.opens.missed(facts)
      : predict.opens.stillCovered({ ...facts, other: columnName(text, instance, other) });
  }
  return {
    question: predict.opens.question(name, rows.length < all.length),
    form: 'rows',
    subject: column,
    options: rows.map((row) => ({
      value: row,
      label: labelOf(instance.rowLabels, row),
      note: instance.rowCount > MOST_READABLE_ROWS ? predict.opens.times(timesCovered[row]) : undefined,
    })),
    judge(answer) {
      const wrong = rows.find((row) => answer.includes(row) !== opened.includes(row));
      const names = shortList(opened.map((row) => labelOf(instance.rowLabels, row)));
      const opening = wrong === undefined ? predict.right : mistakeAt(wrong);
      return {
        isRight: wrong === undefined,
        remark: joined([opening, predict.opens.result(name, opened.length, names)]),
      };
    },
  };
}

export function redundantQuiz(text: Messages, frame: Frame, next: Frame, dropped: number): Quiz {
  const { predict } = text.handsOn;
  const { instance, cover } = frame;
  const alone = new Map(cover.map((column) => [column, rowsOnlyOf(frame, column)]));
  const needOf = (column: number) => (column === dropped ? -1 : (alone.get(column)?.length ?? 0));
  const options = cover.toSorted((a, b) => needOf(a) - needOf(b)).slice(0, MOST_OPTIONS);
  function remarkOn(guess: number): Sentence {
    const [name, rows] = [columnName(text, instance, guess), alone.get(guess)];
    if (guess === dropped) return predict.right;
    if (!rows) return predict.redundant.outside(name);
    return rows.length === 0
      ? predict.redundant.too(name)
      : predict.redundant.needed(name, rows.length, rowName(text, instance, rows[0]));
  }
  return {
    question: predict.redundant.question,
    form: 'column',
    options: options
      .toSorted((a, b) => a - b)
      .map((column) => ({
        value: column,
        label: labelOf(instance.columnLabels, column),
        note: predict.redundant.option(
          text.numbers.cost(instance, instance.costs[column]),
          sizeOf(instance, column),
        ),
      })),
    judge: ([guess]) => ({
      isRight: alone.get(guess)?.length === 0,
      remark: joined([remarkOn(guess), narrate(text, next)]),
    }),
  };
}

/** Where chance decides, the likelier outcome is a right answer too. */
export function verdictQuiz(text: Messages, next: Frame, { outcome, gamble, tried }: VerdictStep): Quiz {
  const {
    handsOn: { predict },
    numbers,
  } = text;
  const { instance, toBeat = 0 } = next;
  return {
    question: gamble
      ? predict.verdict.gamble({
          tried: numbers.cost(instance, tried),
          held: numbers.cost(instance, toBeat),
          temperature: numbers.significant(inFileUnits(instance, gamble.temperature), 3),
        })
      : predict.verdict.question,
    form: 'option',
    options: [
      { value: 1, label: predict.verdict.kept },
      { value: 0, label: predict.verdict.notKept },
    ],
    judge([isKept]) {
      const happened = isKept === Number(outcome === 'kept');
      const wasLikelier = gamble !== undefined && isKept === Number(gamble.chance >= 0.5);
      const opening = happened ? predict.right : wasLikelier ? predict.verdict.likelier : predict.wrong;
      return { isRight: happened || wasLikelier, remark: joined([opening, narrate(text, next)]) };
    },
  };
}
