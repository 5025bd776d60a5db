import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

interface Column {
  name: string;
  cost: string;
}
interface Verdict {
  tried: string;
  held: string;
  by: string;
}
interface Result {
  columns: number;
  cost: string;
}
interface Addition extends Column {
  gain: number;
  ratio: string;
  isBack: boolean;
  candidates: number;
  /** Whether all candidates have the same c/k. */
  isTie: boolean;
  rule: 'first' | 'best';
  capIgnored: boolean;
}

export const narration = ({ row, column, rows, columns, cover, covers, goal }: Nouns) => ({
  goal,
  column: (label: string) => `${column} ${label}`,
  row: (label: string) => `${row} ${label}`,
  computing: say`Computing the run up to this step…`,
  allCovered: (cost: string) => say`Every ${row} is covered, for ${strong(cost)}.`,

  given: (facts: Result & { rows: number }) =>
    say`The run starts from your ${toned('cover', columns(facts.columns))}, at ${strong(facts.cost)}.${facts.rows > 0 ? say` That leaves ${toned('uncovered', rows(facts.rows))} to ${cover}.` : ''}`,
  drewRow: (facts: { name: string; uncovered: number; columns: number }) =>
    say`Drew ${toned('uncovered', facts.name)} from ${rows(facts.uncovered, 'uncovered ')}. ${facts.columns === 1 ? `Only one ${column} ${covers}` : `${columns(facts.columns)} ${cover}`} it.`,
  drew: (facts: { toBeat: string; removals: number; columns: number; cap: string }) =>
    say`To try to beat ${strong(facts.toBeat)}, remove ${strong(`D = ${whole(facts.removals)}`)} of the ${columns(facts.columns)} at random, then repair the cover. Each added ${column} may cost at most ${strong(`E = ${facts.cap}`)}.`,
  neighbour: (facts: { number: number; total: number; removals: number; toBeat: string }) =>
    say`Neighbour ${whole(facts.number)} of ${whole(facts.total)}: remove ${toned('removed', columns(facts.removals))} and repair with others, to try to beat ${strong(facts.toBeat)}.`,
  move: (facts: { number: number; total: number }) =>
    say`The scan of ${count(facts.total, 'neighbour', 'neighbours')} is over. The descent now moves to the cheapest, ${strong(`neighbour ${whole(facts.number)}`)}.`,
  removed(facts: Column & { number: number; removals: number; lost: number; uncovered: number }) {
    const effect =
      facts.lost === 0
        ? say`Other ${column}s still ${cover} all its ${row}s.`
        : say`That uncovers ${toned('uncovered', rows(facts.lost))}${facts.uncovered > facts.lost ? `, so ${whole(facts.uncovered)} are now uncovered` : ''}.`;
    return say`Removed ${toned('removed', facts.name)} (${whole(facts.number)} of ${whole(facts.removals)}), saving ${facts.cost}. ${effect}`;
  },
  added(facts: Addition) {
    const verb = facts.isBack ? 'Put back' : 'Added';
    const opening = facts.capIgnored ? `Nothing within E helps, so ${verb.toLowerCase()}` : verb;
    const reason =
      facts.candidates > 1
        ? `the ${facts.rule} of ${whole(facts.candidates)} ${facts.isTie ? 'that tie' : 'candidates'}`
        : 'the lowest';
    return say`${opening} ${toned('added', facts.name)}: ${facts.cost} for ${rows(facts.gain, 'uncovered ')} is ${facts.ratio} each, ${reason}.`;
  },
  dropped: (facts: Column & { rows: number }) =>
    say`Dropped ${toned('redundant', facts.name)}, saving ${facts.cost}: it is redundant, since ${facts.rows === 0 ? `it has no ${row}s` : `other ${column}s ${cover} its ${facts.rows === 1 ? `only ${row}` : rows(facts.rows)}`}.`,

  kept: (facts: Verdict & { isRecord: boolean }) =>
    say`${toned('added', 'Kept')}: ${strong(facts.tried)} is cheaper than ${facts.held}, by ${facts.by}.${facts.isRecord ? ' It is the best cover so far.' : ''}`,
  undone: (facts: Verdict) =>
    say`${strong('Undone')}: ${facts.tried} is not cheaper than ${strong(facts.held)}, so the old cover comes back.`,
  leads: (facts: Verdict) =>
    say`${strong('Remembered')}: ${strong(facts.tried)} beats ${facts.held} and is the cheapest so far, but best improvement tries every neighbour before it moves.`,
  outdone: (facts: Verdict) =>
    say`${strong('Not taken')}: ${facts.tried} beats ${facts.held}, but an earlier neighbour is at least as cheap.`,
  passedOver: (facts: Verdict) =>
    say`${strong('Not taken')}: this neighbour costs ${facts.tried}, which is not cheaper than ${strong(facts.held)}.`,
  stuck: say`${strong('Skipped')}: this neighbour has no repair, since only what was removed ${covers} some ${row}.`,
  keptEqual: (facts: Verdict) =>
    say`${toned('added', 'Kept')}: it also costs ${strong(facts.tried)}, and annealing always keeps an equal result.`,
  gamble: (facts: Verdict & { temperature: string; chance: string; kept: boolean }) =>
    say`${facts.kept ? toned('added', 'Kept by chance') : strong('Undone')}: ${facts.tried} is worse than ${facts.held} by ${facts.by}. At temperature ${facts.temperature}, such a result is kept ${facts.chance} of the time.`,

  stopped: (facts: Result) =>
    say`Stopped early: the best cover so far has ${toned('cover', columns(facts.columns))} and costs ${strong(facts.cost)}.`,
});
