// Puts a worksheet's questions and answers into words.
import { inFileUnits } from '../core/cost';
import { sizeOf } from '../core/instance';
import { labelOf, type Labels } from '../core/labels';
import { indices } from '../core/numbers';
import type { Messages } from '../i18n/en';
import { openedRows, redundancyChecks, type Given, type Question } from '../state/worksheet/exercise';
import type { Variant } from '../state/worksheet/variants';

/** The names that a sheet uses: the instance's own, or numbers. */
export type SheetLabels = Record<'rows' | 'columns', Labels>;
export type Field = keyof Messages['worksheet']['fields'];

/** What each question asks for. */
export const FIELDS: Record<Question, Field[]> = {
  greedy: ['picks', 'heldCost'],
  limits: ['removals', 'cap'],
  removal: ['removed', 'opened'],
  repair: ['added'],
  tie: ['tied', 'first', 'best'],
  redundancy: ['dropped'],
  verdict: ['cost', 'verdict'],
};

const lister =
  ({ worksheet }: Messages, labels: Labels) =>
  (items: readonly number[]) =>
    items.map((item) => labelOf(labels, item)).join(', ') || worksheet.none;

/** Without a thousands mark, which a student could take for a decimal mark. */
export const sheetCost = ({ numbers }: Messages, { instance }: Pick<Variant, 'instance'>, cost: number) =>
  numbers.bare(inFileUnits(instance, cost));

export const removalList = (text: Messages, { removalOrder }: Variant, labels: SheetLabels) =>
  lister(text, labels.columns)(removalOrder);

export function questionsOf(text: Messages, given: Given): Record<Question, string> {
  const { questions } = text.worksheet;
  const { bare } = text.numbers;
  return {
    ...questions,
    limits: questions.limits({ rho1: bare(given.rho1), rho2: bare(given.rho2) }),
    repair: questions.repair(given.improvement),
  };
}

export function answersOf(text: Messages, variant: Variant, labels: SheetLabels): Record<Field, string> {
  const { draw, tie } = variant;
  const columns = lister(text, labels.columns);
  return {
    picks: columns(variant.picks),
    heldCost: sheetCost(text, variant, variant.heldCost),
    removals: String(draw.removals),
    cap: sheetCost(text, variant, draw.cap),
    removed: columns(variant.removed),
    opened: lister(text, labels.rows)(openedRows(variant)),
    added: columns(variant.added),
    tied: columns(tie?.tied ?? []),
    first: columns(tie ? [tie.first] : []),
    best: columns(tie ? [tie.best] : []),
    dropped: columns(variant.dropped),
    cost: sheetCost(text, variant, variant.cost),
    verdict: variant.isKept ? text.worksheet.kept : text.worksheet.undone,
  };
}

function tieWorking(
  { worksheet: { working } }: Messages,
  { instance, tie }: Variant,
  labels: Labels,
): string {
  if (!tie) return working.noTie;
  const facts = [tie.first, tie.best].map((column) =>
    working.tiedColumn(labelOf(labels, column), tie.gain[column], sizeOf(instance, column)),
  );
  return [working.tie(tie.round + 1), ...(tie.first === tie.best ? [working.agree] : facts)].join(' ');
}

export function workingOf(text: Messages, variant: Variant, labels: SheetLabels): Record<Question, string> {
  const { instance, given, picks, draw, repairs, result } = variant;
  const { working } = text.worksheet;
  const { bare } = text.numbers;
  const columns = lister(text, labels.columns);
  const cost = (stored: number) => sheetCost(text, variant, stored);
  const sum = (cover: readonly number[], total: number) =>
    cover.length > 1
      ? `${cover.map((column) => cost(instance.costs[column])).join(' + ')} = ${cost(total)}`
      : cost(total);
  const product = (rho: number, factor: number) =>
    `${bare(rho)} × ${bare(factor)} = ${bare(Number((rho * factor).toFixed(6)))}`;
  const barred = indices(instance.columnCount).filter((column) =>
    repairs.some(({ gain, limit }) => gain[column] > 0 && instance.costs[column] > limit),
  );
  const checks = redundancyChecks(variant).map(({ column, neededFor }) =>
    neededFor === undefined
      ? working.goes(columns([column]))
      : working.stays(columns([column]), labelOf(labels.rows, neededFor)),
  );
  return {
    greedy: working.greedy(sum(picks, variant.heldCost)),
    limits: working.limits(
      product(given.rho1, picks.length),
      product(given.rho2, inFileUnits(instance, draw.highestCost)),
    ),
    removal: working.removal(columns(variant.removalOrder), columns(variant.stayed)),
    repair: repairs.length > 0 ? working.repair(given.improvement, columns(barred)) : working.noRepair,
    tie: tieWorking(text, variant, labels.columns),
    redundancy: working.checks(checks.join('; ')),
    verdict: working.verdict({
      result: columns(result),
      sum: sum(result, variant.cost),
      held: cost(variant.heldCost),
      isKept: variant.isKept,
    }),
  };
}
