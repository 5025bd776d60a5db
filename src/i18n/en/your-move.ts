import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

const are = (items: number) => (items === 1 ? 'is' : 'are');

interface Removal {
  names: string;
  removals: number;
  saved: string;
  uncovered: number;
}

interface Verdict {
  tried: string;
  held: string;
  by: string;
}

interface Counts {
  tried: number;
  cheaper: number;
  planned: number;
}

export const move = ({ row, column, rows, columns }: Nouns) => ({
  title: (number: number) => `Move ${whole(number)}`,
  invite: (cost: string) =>
    say`${strong(`Can you beat ${cost}?`)} Click ${column}s to remove them, and then press Repair.`,
  removed: (facts: Removal) =>
    say`You removed ${toned('removed', `D = ${columns(facts.removals)}`)} (${facts.names}), saving ${facts.saved}. ${facts.uncovered === 0 ? `Every ${row} is still covered` : say`That leaves ${toned('uncovered', rows(facts.uncovered))} uncovered`}. Change your choice, or press Repair.`,
  pointed: (facts: Removal & { result: string; held: string }) =>
    say`This move removes ${toned('removed', `D = ${columns(facts.removals)}`)} (${facts.names}). After the repair the cover costs ${strong(facts.result)}${facts.result === facts.held ? ', as it does now' : `, against ${facts.held} now`}. Click to play it.`,
  alone: (name: string, alone: number, names: string) =>
    alone === 0
      ? `Removing ${name} would uncover nothing.`
      : `${rows(alone)} ${are(alone)} covered only by ${name}: ${names}`,
  verdict: {
    cheaper: (facts: Verdict) =>
      say`${toned('added', 'Cheaper')}: ${strong(facts.tried)} beats ${facts.held} by ${facts.by}. The search would keep it. Do you?`,
    equal: (facts: Verdict) =>
      say`${strong('No gain')}: the result also costs ${strong(facts.tried)}. The search would undo it, but you may keep it.`,
    worse: (facts: Verdict) =>
      say`${strong('More expensive')}: ${strong(facts.tried)} is ${facts.by} above ${facts.held}. The search would undo it, but you may keep it.`,
  },
  /** `rule` is missing where there is no tolerance, and `tolerance` where every column that helps is a candidate. */
  code: (facts: { removals: number; hasCap: boolean; rule?: 'first' | 'best'; tolerance?: string }) => ({
    remove: `you remove ${facts.removals > 0 ? `D = ${columns(facts.removals)}` : `D ${column}s`}`,
    whileUncovered: `while a ${row} is uncovered:`,
    add: !facts.rule
      ? `add the ${column} of lowest c/k${facts.hasCap ? ' within E' : ''}`
      : `add the ${facts.rule} ${facts.tolerance ? `within ${facts.tolerance} of the lowest c/k` : `${column} that helps`}`,
    prune: `drop redundant ${column}s`,
    verdict: 'you keep the result, or undo it',
  }),
  cap: {
    label: 'Cost cap E',
    none: 'none',
    help: `Optional. The repair adds a ${column} that costs more than E only if no other helps.`,
    bars: (barred: number, names: string[]) =>
      barred === 0
        ? `No ${column} costs more than E.`
        : `${columns(barred)} ${barred === 1 ? 'costs' : 'cost'} more than E${names.length > 0 ? `: ${names.join(', ')}` : ''}.`,
    stated: (cap?: string) => (cap ? `The repair has the cap E = ${cap}.` : 'The repair has no cap.'),
  },
  figures: { result: 'your move', toBeat: 'to beat' },
  covers: 'Your covers:',
  startOver: 'Start again',
  goBack: (cost: string) => `Back to your cover at ${cost}`,
  repair: 'Repair',
  nextStep: 'Next step',
  keep: 'Keep',
  undo: 'Undo',
  showAll: 'Show all moves',
  hideAll: 'Hide all moves',
});

export const allMoves = ({ column, columns }: Nouns) => ({
  name: 'All moves',
  help: 'All moves. Arrow keys go from move to move, and Enter plays one.',
  titles: {
    complete: ({ cheaper, tried }: Counts) =>
      `Every move from this cover: ${whole(cheaper)} of ${whole(tried)} ${are(cheaper)} cheaper`,
    capped: ({ cheaper, tried }: Counts) =>
      `Every move with your cap: ${whole(cheaper)} of ${whole(tried)} ${are(cheaper)} cheaper`,
    localOptimum: ({ tried }: Counts) =>
      `A local optimum: ${tried === 1 ? 'the only move is not' : `none of the ${whole(tried)} moves is`} cheaper`,
    sample: ({ cheaper, tried }: Counts) =>
      `A sample of the moves: ${whole(cheaper)} of ${whole(tried)} ${are(cheaper)} cheaper`,
    running: ({ tried, planned }: Counts) => `Trying moves: ${whole(tried)} of ${whole(planned)}`,
    stopped: ({ tried, planned }: Counts) =>
      `Stopped after ${whole(tried)} of ${count(planned, 'move', 'moves')}`,
  },
  marks: `Each mark is a set of ${column}s to remove, at its cost after repair.`,
  sample: (seed: number) => `Drawn at random, with seed ${seed}.`,
  redundant: (redundant: number) => `Even now, ${columns(redundant)} ${are(redundant)} redundant.`,
  cap: (cap: string) => `The cap is E = ${cap}.`,
  legend: 'Legend of the moves',
  kinds: { cheaper: 'cheaper', equal: 'equal', worse: 'more expensive' },
  axes: { cheaper: 'cheaper', of: 'of' },
  now: (cost: string) => `now ${cost}`,
  played: (cost: string) => `your move: ${cost}`,
  group: ({ drop, cheaper, tried }: { drop: number; cheaper: number; tried: number }) =>
    `D = ${whole(drop)}: ${whole(cheaper)} of ${whole(tried)} cheaper`,
  progress: 'Moves tried',
  stop: 'Cancel',
  resume: 'Continue',
});
