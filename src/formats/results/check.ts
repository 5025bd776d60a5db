import { isSameCost, isSound, type AnswerCheck } from './answer-check';
import { inFileUnits } from '../../core/cost';
import { checkCover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { readAnswer } from '../answers/answer';
import { amountIn, type ReportedRun } from './run-file';

const MOST_UNKNOWN = 5;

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
