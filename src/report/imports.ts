// What a report says about imported runs.

import { costOfRun, type Fault, type ImportedRun } from '../experiment/imported';
import { isSameCost } from '../formats/results/answer-check';
import type { Messages } from '../i18n/en';
import type { Roster } from './roster';
import type { Table } from './table';

/** What the check found, or that there was nothing to check. */
export function verdictOnRun(
  { imported: words, numbers }: Messages,
  run: ImportedRun,
  fault?: Fault,
): string {
  const { check, risesAt = 0 } = run;
  if (!fault) return check ? words.sound : words.unchecked;
  const reported = costOfRun(run);
  const isMisprinted = check?.misprinted !== undefined && isSameCost(reported ?? 0, check.cost);
  return words.faults[fault]({
    uncovered: check?.uncovered ?? 0,
    unknown: check?.unknown.join(', ') ?? '',
    reported: (isMisprinted && check.misprinted) || numbers.exact(reported ?? 0),
    cost: numbers.exact(check?.cost ?? 0),
    line: risesAt,
  });
}

/** A table of the runs that failed the check, if any did. */
export function flaggedRuns({ text, placed, names, armNames }: Roster): Table[] {
  const { tables } = text.experiment;
  const rows = placed
    .filter(({ fault }) => fault)
    .map(({ run, subject, arm, fault }) => ({
      cells: [
        names[subject],
        armNames[arm],
        run.seed === undefined ? '' : { value: run.seed, text: String(run.seed) },
        verdictOnRun(text, run, fault),
      ],
    }));
  const head = [tables.instance, tables.algorithm, tables.seed, text.imported.check];
  return rows.length > 0
    ? [{ title: text.imported.flagged, head, rows, wraps: true, notes: [text.imported.flaggedStay] }]
    : [];
}

export function notesOnImports({ text: { imported: words }, placed, armNames }: Roster): string[] {
  const fromZero = new Set(placed.filter(({ run }) => run.check?.isFromZero).map(({ arm }) => armNames[arm]));
  return [
    ...(placed.some(({ fault }) => fault && fault !== 'noResult') ? [words.star] : []),
    ...(placed.some(({ fault }) => fault === 'noResult') ? [words.withoutResult] : []),
    ...(fromZero.size > 0 ? [words.fromZero([...fromZero])] : []),
  ];
}

/** For every table and plot that has times. */
export const noteOnMachines = ({ text, placed, arms }: Roster) =>
  placed.length > 0 && arms.length > 0 ? [text.imported.machines] : [];

export const notesOnTimes = (roster: Roster) => [
  ...noteOnMachines(roster),
  ...(roster.placed.some(({ run }) => run.trace) ? [roster.text.imported.traceTime] : []),
];
