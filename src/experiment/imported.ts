import { group, groups } from 'd3';
import { isSameCost, isSound, type AnswerCheck } from '../formats/results/answer-check';
import { amountIn, type ReportedRun, type RunFile, type RunKey } from '../formats/results/run-file';

export interface ImportedRun extends ReportedRun {
  check?: AnswerCheck;
}

/** Another program's runs in an experiment. Instances go by the names that the runs give them. */
export interface Imported {
  runs: readonly ImportedRun[];
  /** The id of each instance that is at hand, among the experiment's subjects. */
  subjects: Readonly<Record<string, string>>;
  /** Typed costs for those that are not. */
  references: Readonly<Record<string, number>>;
}

export const NOTHING_IMPORTED: Imported = { runs: [], subjects: {}, references: {} };

/** A name such as "constructor" must not find what every object has. */
export const lookUp = <T>(record: Readonly<Record<string, T>>, name: string) =>
  Object.hasOwn(record, name) ? record[name] : undefined;

const keyOf = ({ instance, algorithm, cutoff, seed }: RunKey) =>
  JSON.stringify([instance, algorithm, cutoff, seed]);

/** The cost on an answer's first line, which is all that can be known without its instance. */
const leadingCost = (answer = '') =>
  /\n\s*\S/.test(answer.trim())
    ? amountIn(
        answer
          .trim()
          .split(/[\r\n]/, 1)[0]
          .trim(),
      )
    : undefined;

/**
 * A run that is dropped again replaces the old one, and an answer joins the run of its name.
 * Several lines of a table with the same name and seed are all kept.
 */
export function withFiles(runs: readonly ImportedRun[], files: readonly RunFile[]): ImportedRun[] {
  const byKey = group(runs, keyOf);
  const added = files.filter(({ isAnswer }) => !isAnswer).flatMap((file) => file.runs);
  for (const [key, fresh] of group(added, keyOf)) {
    const [old] = byKey.get(key) ?? [];
    byKey.set(
      key,
      fresh.map((run) =>
        run.trace && old && !old.trace ? { answer: old.answer, check: old.check, ...run } : run,
      ),
    );
  }
  for (const answered of files.filter(({ isAnswer }) => isAnswer).flatMap((file) => file.runs)) {
    const [run, ...others] = byKey.get(keyOf(answered)) ?? [];
    byKey.set(keyOf(answered), [{ ...(run?.trace && run), ...answered, check: undefined }, ...others]);
  }
  return [...byKey.values()].flat();
}

/** What the run reported: in its trace or line, or else in its answer. */
export const costOfRun = ({ cost, trace, check, answer }: ImportedRun) =>
  cost ?? (trace ? undefined : check ? check.cost : leadingCost(answer));

export type Fault = 'noResult' | 'unknownColumns' | 'notACover' | 'wrongCost' | 'belowBound' | 'rises';

/** `least` is a cost that no cover is under. */
export function faultOfRun(run: ImportedRun, least = 0): Fault | undefined {
  const { check, risesAt } = run;
  const cost = costOfRun(run);
  if (check && check.unknown.length > 0) return 'unknownColumns';
  if (check && check.uncovered > 0) return 'notACover';
  if (cost === undefined) return 'noResult';
  if (check && !isSound(check, cost)) return 'wrongCost';
  if (cost < least && !isSameCost(cost, least)) return 'belowBound';
  return risesAt === undefined ? undefined : 'rises';
}

export interface ImportedAlgorithm {
  name: string;
  /** Only where it tells two of one name apart. */
  cutoff?: number;
  runs: ImportedRun[];
}

export const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A cutoff may differ by instance. Only two cutoffs on one instance make two algorithms. */
export const algorithmsIn = (runs: readonly ImportedRun[]): ImportedAlgorithm[] =>
  groups(runs, ({ algorithm }) => algorithm)
    .toSorted(([a], [b]) => byName(a, b))
    .flatMap(([name, all]) =>
      groups(all, ({ instance }) => instance).some(([, some]) =>
        some.some(({ cutoff }) => cutoff !== some[0].cutoff),
      )
        ? groups(all, ({ cutoff }) => cutoff)
            .toSorted(([a = 0], [b = 0]) => a - b)
            .map(([cutoff, some]) => ({ name, cutoff, runs: some }))
        : [{ name, runs: all }],
    );
