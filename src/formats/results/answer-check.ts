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
