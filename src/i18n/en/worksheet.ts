import type { Nouns } from './nouns';

interface Rhos {
  rho1: string;
  rho2: string;
}

export const worksheet = ({ row, column, rows, cover, covers }: Nouns) => ({
  options: {
    variants: { label: 'Variants', help: 'One page per student, from 1 to 200.' },
    seed: { label: 'Seed', help: 'The same seed gives the same sheets and key.' },
    source: { label: 'Instances', help: 'A new instance for each variant, or the one on screen.' },
    paper: { label: 'Paper', help: 'The size of the pages.' },
    pages: { label: 'Pages', help: 'The key comes after all the students’ pages.' },
  },
  values: {
    generated: 'Generated',
    current: 'Current instance',
    a4: 'A4',
    letter: 'Letter',
    both: 'Students and key',
    students: 'Students only',
    key: 'Key only',
  },
  notes: {
    obstacles: {
      size: (most: { rows: number; columns: number }) =>
        `The current instance is too large to solve by hand: the limit is ${most.rows} rows and ${most.columns} columns.`,
      costs: (most: { costDigits: number }) =>
        `The current instance’s costs are too long to work with by hand: the limit is ${most.costDigits} digits.`,
      noCover: () => 'The current instance has no cover.',
    },
    generatedInstead: 'These variants are generated instead.',
    tally: (tally: Record<'total' | 'ties' | 'redundant' | 'kept' | 'removals', number>) =>
      `Variants with a tie on which first and best differ: ${tally.ties} of ${tally.total}. With a redundant ${column}: ${tally.redundant}. Kept: ${tally.kept}. Different removals: ${tally.removals}.`,
    lacking: 'For a tie in every variant, a redundant column in most, and both verdicts, choose Generated.',
    numbered: 'Names that do not fit the table are replaced by numbers, which the key explains.',
    knownSeed: 'For graded work, change the seed: anyone who knows it can make the key.',
    localLinks: 'The key’s links open only on this computer, because this page is not on a public site.',
    progress: (done: number, total: number) => `Preparing variant ${done} of ${total}…`,
  },

  title: (variant: number) => `Set covering: variant ${variant}`,
  keyTitle: (variant: number) => `Answer key: variant ${variant}`,
  instanceName: (variant: number, seed: number) => `Worksheet variant ${variant}, seed ${seed}`,
  seed: (seed: number) => `Seed ${seed}`,
  name: 'Name',
  introduction: `A cover is a set of ${column}s that ${covers} every ${row}. In the table, ● means that the ${column} ${covers} the ${row}. A ${column} costs c, and would ${cover} k ${row}s that are still uncovered. Skip ${column}s with k = 0. Compare c/k without rounding: a tie is two or more with the lowest c/k. Where there is nothing to list, write “none”.`,
  table: {
    column,
    cost: 'cost c',
    working: 'your working',
    pick: (round: number) => `pick ${round}`,
    addition: (round: number) => `repair ${round}`,
    barred: '> E',
  },
  legend: `Each lower line gives c/k before one choice. A box marks the ${column} taken, and grey marks a tie. An underlined heading opens its step in Set Cover Lab.`,
  namesOf: { rows: `Names of the ${row}s`, columns: `Names of the ${column}s` },

  headings: {
    greedy: 'Greedy',
    limits: 'D and E',
    removal: 'Removal',
    repair: 'Repair',
    tie: 'First and best',
    redundancy: 'Redundancy',
    verdict: 'Verdict',
  },
  questions: {
    greedy: `Start with no ${column}s. While a ${row} is uncovered, pick the ${column} with the lowest c/k. At a tie, pick the one furthest left. Keep all your picks, even one that becomes redundant.`,
    limits: ({ rho1, rho2 }: Rhos) =>
      `Let ρ₁ = ${rho1} and ρ₂ = ${rho2}. D is ρ₁ × the number of picks. The cap E is ρ₂ × the highest cost among the picks. If a result is not a whole number, round it up.`,
    removal: `Read this list from the left, and remove the first D ${column}s in it that are among your picks:`,
    repair: (rule: string) =>
      `While a ${row} is uncovered, add the ${column} with the lowest c/k among those that cost at most E. If none of those has k > 0, ignore E. A removed ${column} may come back. At a tie, follow ${rule} improvement, as question 5 defines it.`,
    tie: `Among tied ${column}s, first improvement takes the one furthest left. Best improvement takes the one with the largest k; if still tied, the one with the most ● in the table; then the one furthest left. Answer for the earliest step of your repair that has a tie.`,
    redundancy: `List the picks that you did not remove, in order, and then the additions, in order. Go through this list once, from last to first. Drop a ${column} if the others still in the list ${cover} all its ${row}s.`,
    verdict:
      'The new cover is kept if it costs less than greedy’s. If it costs the same or more, the move is undone.',
  },
  fields: {
    picks: 'Picks, in order',
    heldCost: 'Total cost',
    removals: 'D',
    cap: 'E',
    removed: 'Removed',
    opened: `Uncovered ${row}s`,
    added: 'Added, in order',
    tied: `Tied ${column}s`,
    first: 'First takes',
    best: 'Best takes',
    dropped: 'Dropped, in order',
    cost: 'New cost',
    verdict: 'Kept or undone',
  },
  none: 'none',
  kept: 'kept',
  undone: 'undone',
  working: {
    greedy: (sum: string) => `The picks cost ${sum}.`,
    limits: (removals: string, cap: string) => `Before rounding up, D is ${removals} and E is ${cap}.`,
    removal: (order: string, stayed: string) => `The list is ${order}. Picks that stay: ${stayed}.`,
    repair: (rule: string, barred: string) =>
      `Ties follow ${rule} improvement. The ${column}s that E bars: ${barred}.`,
    noRepair: `No ${row} is uncovered, so nothing is added.`,
    noTie: 'This repair has no tie.',
    tie: (round: number) => `The earliest tie is at repair ${round}.`,
    tiedColumn: (name: string, gain: number, size: number) =>
      `For ${column} ${name}, k = ${gain}, with ${rows(size)} in all.`,
    agree: 'First and best agree here.',
    stays: (name: string, own: string) => `${name} is needed for ${row} ${own}`,
    goes: (name: string) => `${name} is dropped`,
    checks: (checks: string) => `From last to first: ${checks}.`,
    verdict: (facts: { result: string; sum: string; held: string; isKept: boolean }) =>
      `The new cover is ${facts.result}. It costs ${facts.sum}, which is ${facts.isKept ? '' : 'not '}less than ${facts.held}.`,
  },
});
