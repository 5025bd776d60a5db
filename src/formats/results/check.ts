import { inFileUnits } from '../../core/cost';
import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { readAnswer } from '../answers/answer';
import { amountIn, type ReportedRun } from './run-file';

/** What an answer amounts to on its instance. `cost` is in the file's units. */
export interface AnswerCheck {
  columns: number[];
  cost: number;
  uncovered: number;
  /** The first few names that are no column. */
  unknown: string[];
  /** A cost that the answer itself states, and that is not its own. */
  misprinted?: string;
  isFromZero: boolean;
}

const MOST_UNKNOWN = 5;

/**
 * Whether a reported cost is the true one. A program may have summed in single precision, printed two decimals,
 * or printed six digits, as C and C++ do by default.
 */
export function isSameCost(reported: number, cost: number): boolean {
  const decimals = String(reported).split('.')[1]?.length ?? 0;
  const rounding = decimals === 0 ? 0 : Math.max(1e-6 * cost, 0.5 * 10 ** -Math.max(2, decimals));
  return Math.abs(reported - cost) <= rounding || reported === Number(cost.toPrecision(6));
}

export const isSound = ({ uncovered, unknown, misprinted, cost }: AnswerCheck, reported = cost) =>
  uncovered + unknown.length === 0 && misprinted === undefined && isSameCost(reported, cost);

function checkText(instance: Instance, answer: string, fromZero: boolean): AnswerCheck {
  const { columns, unknown, printedCost } = readAnswer(instance, answer, { fromZero });
  const { cost, uncovered } = checkCover(instance, columns);
  return {
    columns,
    cost: inFileUnits(instance, cost),
    uncovered: uncovered.length,
    unknown: unknown.slice(0, MOST_UNKNOWN),
    misprinted: printedCost?.matches === false ? printedCost.text : undefined,
    isFromZero: fromZero,
  };
}

/** The usual `.sol` has the cost or the count on one line and the columns on the next. A wrong cost must not pass as a column. */
function checkAnswer(instance: Instance, answer: string, fromZero: boolean): AnswerCheck {
  const [first, listed, ...more] = answer.trim().split(/\s*[\r\n]\s*/);
  const stated = amountIn(first);
  if (stated === undefined || !listed || more.length > 0) return checkText(instance, answer, fromZero);
  const check = checkText(instance, listed, fromZero);
  const mayBeTwoColumns = check.uncovered > 0 && check.columns.length === 1;
  if (mayBeTwoColumns) return checkText(instance, answer, fromZero);
  return isSameCost(stated, check.cost) || stated === check.columns.length
    ? check
    : { ...check, misprinted: first };
}

/** The answers of one program on one instance. They are read from 0 only if that makes most of them right, and more than before. */
export function checkAnswers(
  instance: Instance,
  runs: readonly Pick<ReportedRun, 'answer' | 'cost'>[],
): AnswerCheck[] {
  const read = (fromZero: boolean) => runs.map(({ answer = '' }) => checkAnswer(instance, answer, fromZero));
  const soundIn = (checks: AnswerCheck[]) =>
    checks.filter((check, index) => isSound(check, runs[index].cost)).length;
  const usual = read(false);
  if (2 * soundIn(usual) > runs.length) return usual;
  const fromZero = read(true);
  return 2 * soundIn(fromZero) > runs.length ? fromZero : usual;
}
