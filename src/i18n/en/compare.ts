import type { SignedRank } from '../../experiment/signed-rank';
import type { Settings } from '../../solvers/settings';
import type { Tally } from '../../solvers/steps';
import { say, strong, toned, type Sentence } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

/** Lanes come as their coloured names. */
interface Lead {
  leader: Sentence;
  other: Sentence;
  own: string;
  others: string;
}

interface Luck extends Pick<SignedRank, 'wins' | 'ties' | 'losses'> {
  left: Sentence;
  right: Sentence;
}

export const compare = ({ row, column, columns }: Nouns) => ({
  presets: {
    label: 'Presets',
    names: {
      course: 'Course’s rule',
      wider: 'Wider list (10%)',
      descent: 'Textbook descent',
      constructions: 'Constructions',
      memetic: 'Genetic ± search',
      rivals: 'Genetic or search',
    },
    shows: {
      course: `First improvement against best improvement, with the same draws. They can differ only where ${column}s tie exactly.`,
      wider: `Every ${column} within 10% of the lowest c/k is a candidate, so first and best have a real choice at most picks.`,
      descent:
        'First and best as textbooks have them: move at the first cheaper neighbour, or only after seeing them all.',
      constructions: `Two ways to be greedy: the lowest cost per new ${row}, or the most new ${row}s at any cost.`,
      memetic:
        'One first population, bred without and with local search: see what the search adds to each child.',
      rivals:
        'A child takes more work than an iteration of the local search, so the two are compared by work or by time.',
    },
  },
  views: { cover: 'Cover' },
  lanes: ['Left', 'Right'] as [string, string],
  lane: (name: string) => `${name} lane`,
  bothLanes: 'Both lanes',
  jump: 'Jump to first difference',
  next: 'Next difference',
  contrast: {
    title: 'What is compared',
    own: 'A pair of your own. Each lane has its menu, and “Both lanes” above sets the two together.',
    equal: 'The lanes have the same settings and the same draws, so they are identical.',
    clocked:
      'Auto and exact run against the clock and show only the covers that they find, so compare the lanes at the end.',
    bySeed: (seed: number) => `With seed ${seed} the lanes do part.`,
    byTolerance: (tolerance?: string) =>
      `No other seed that was tried parts them, but they do part once ${tolerance ? `every ${column} within ${tolerance} of the lowest c/k` : `every ${column} that helps`} is a candidate.`,
  },
  standing: {
    title: 'How the lanes stand',
    alike: say`So far the lanes have taken ${strong('the same steps')}.`,
    rejoined: (held: number) =>
      say`The lanes have parted, but now hold ${strong(`the same ${columns(held)}`)}.`,
    apart: (shared: number) => say`The lanes have ${strong('parted')}. They now share ${columns(shared)}.`,
  },
  parting: {
    title: 'Where they part',
    tied: (tied: number) => `Both choose among ${columns(tied)} that tie.`,
    within: (listed: number, tolerance?: string) =>
      `Both have the same ${whole(listed)} candidates${tolerance ? `, within ${tolerance}` : ''}.`,
    ownLists: 'Each rule has its own candidates.',
    size: 'in all',
    more: (others: number) => `and ${whole(others)} more, in file order`,
    takes: (lane: Sentence, name: string, reason: string) =>
      say`${lane} takes ${toned('added', name)}: ${reason}.`,
    reasons: {
      earliest: 'it is the earliest in the file',
      gain: (gain: number) => `it has most new ${row}s, ${whole(gain)}`,
      size: (size: number) => `equal in new ${row}s, it has most in all, ${whole(size)}`,
      index: `of those with most ${row}s, it is the earliest`,
      lowest: (score: string) => `${score} is the lowest`,
      tie: (merit: string, settled: string) => `${merit}, and in that tie ${settled}`,
      ranked: 'it scored better in earlier rounds',
      drawn: (listed: number) => `it was drawn from ${whole(listed)}`,
    },
    drawn: say`From the same cover, the lanes remove different ${column}s.`,
    ended: (lane: Sentence) => say`${lane} has finished, and the other lane goes on.`,
    otherwise: say`Up to here the lanes did the same. Now each follows its own rule.`,
  },
  verdict: {
    title: 'Verdict',
    stopped: say`Stopped early.`,
    wins: ({ leader, other, own, others }: Lead) =>
      say`${leader} wins: ${strong(own)} against ${strong(others)} for ${other}.`,
    tie: (cost: string) => say`${strong('A tie')}: both end at ${strong(cost)}.`,
    never: (cost: string) => say`The lanes ${strong('never part')}: both end at ${strong(cost)}.`,
    sooner: ({ leader, own, others }: Lead) =>
      say`${leader} found its cover sooner: ${own} against ${others}.`,
    together: (moment: string) => say`Neither found its cover sooner: ${moment} for both.`,
    level: (budget: string, [left, right]: Sentence[], costs: string[]) =>
      say`At ${budget}, ${left} had ${strong(costs[0])} and ${right} ${strong(costs[1])}.`,
    picks: (picks: number) => count(picks, 'pick', 'picks'),
    examined: (work: number) => `${numbers.compact(work)} examined`,
    same: (held: number) => say`They have the same ${columns(held)}.`,
    shared: (shared: number, left: number, right: number) =>
      say`They share ${columns(shared)}, of ${whole(left)} and ${whole(right)}.`,
    tally: (lane: Sentence, { picks, choices, differences }: Tally, tolerance: Settings['tolerance']) =>
      choices === 0
        ? say`None of ${count(picks, 'pick', 'picks')} had a choice${tolerance === 0 ? ': only exact ties are one' : ''}.`
        : say`The rules differ on ${whole(differences)} of ${lane}’s ${count(picks, 'pick', 'picks')}.`,
  },
  luck: {
    ask: (seeds: number) => `Was it luck? Try ${whole(seeds)} seeds`,
    stop: 'Stop',
    score: ({ left, right, wins, ties, losses }: Luck) =>
      say`Over ${count(wins + ties + losses, 'seed', 'seeds')}, ${left} wins ${whole(wins)} and ${right} ${whole(losses)}${ties > 0 ? `, with ${count(ties, 'tie', 'ties')}` : ''}.`,
    confirmed: (lane: Sentence, chance: string) =>
      say`${strong('Not luck')}: ${lane} is better here (p ${chance}).`,
    overturned: (lane: Sentence, chance: string) =>
      say`${strong('This run was luck')}: ${lane} is better here (p ${chance}).`,
    unclear: (chance: string) =>
      say`${strong('Luck can explain it')}: neither is shown to be better (p ${chance}).`,
    tooFew: say`${strong('Luck can explain it')}: too few differ to call either better.`,
    allTied: say`${strong('No luck in it')}: they always end at the same cost.`,
    drawsNothing: say`Neither lane draws, so luck has no part in it.`,
    onlySeed: say`Only the seed differs, so it is all luck.`,
  },
  search: {
    ask: 'Find where they part',
    looking: 'Trying seeds and settings…',
    hopeless: 'No seed, tolerance or preset that was tried parts them on this instance.',
  },
  curve: { title: 'Best so far', detail: 'thin: cost held' },
  axes: { label: 'Horizontal axis', names: { iteration: 'Iteration', work: 'Work', time: 'Time' } },
  score: {
    title: 'So far',
    gap: 'GAP',
    improvements: 'Improvements',
    work: `Work: ${column}s examined`,
    time: 'Time',
    count: 'Count',
    counting: 'Counting… Stop',
  },
});
