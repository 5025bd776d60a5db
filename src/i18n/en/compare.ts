import type { SignedRank } from '../../experiment/signed-rank';
import type { Settings } from '../../solvers/settings';
import type { Tally } from '../../solvers/steps';
import { say, strong, toned, type Sentence } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

/** The lanes are given as their coloured names. */
interface Lead {
  leader: Sentence;
  other: Sentence;
  leaders: string;
  others: string;
}

interface SeedScore extends Pick<SignedRank, 'wins' | 'ties' | 'losses'> {
  left: Sentence;
  right: Sentence;
  isByWork: boolean;
}

export const compare = ({ row, column, columns }: Nouns) => ({
  presets: {
    label: 'Presets',
    names: {
      course: 'Course: ties',
      wider: 'Within 10%',
      descent: 'Descent: neighbours',
      randomStart: 'Random start',
      constructions: 'Constructions',
      memetic: 'Genetic ± search',
      rivals: 'Genetic or search',
    },
    shows: {
      course: `First and best improvement among tied ${column}s, as in the course. With the same random numbers, they differ only at an exact tie in c/k.`,
      wider: `First and best improvement among candidates: every ${column} within 10% of the lowest c/k. So they have a real choice at most picks.`,
      descent: `First and best improvement among neighbours, as in textbooks. A neighbour is the cover with one ${column} removed (d = 1), and repaired without it.`,
      randomStart: `First and best improvement among neighbours (d = 1), from a cover of random ${column}s. Many neighbours are cheaper, so first saves the most work.`,
      constructions: `Two ways to be greedy: the lowest cost per new ${row}, or the most new ${row}s at any cost. Both use the course’s tie rule.`,
      memetic:
        'The same first population, without and with local search. See what the search adds to each child.',
      rivals:
        'A child takes more work than an iteration of the local search, so the two are compared at equal work.',
    },
  },

  lanes: ['Left', 'Right'] as [string, string],
  lane: (name: string) => `${name} lane`,
  bothLanes: 'Both lanes',
  jump: 'Jump to first difference',
  next: 'Next difference',
  contrast: {
    title: 'What is compared',
    custom: 'Your own comparison. Each lane has its own settings, and “Both lanes” above changes both.',
    equal: 'The lanes have the same settings and the same random numbers, so they are identical.',
    clocked:
      'Auto and exact run for a set time and show only the covers that they find, so compare the lanes at the end.',
    bySeed: (seed: number) => `With seed ${seed} the lanes diverge.`,
    byTolerance: (tolerance?: string) =>
      `No other seed that was tried made a difference, but the lanes diverge when ${tolerance ? `every ${column} within ${tolerance} of the lowest c/k` : `every ${column} that helps`} is a candidate.`,
  },
  standing: {
    title: 'The lanes so far',
    alike: say`So far the lanes have taken ${strong('the same steps')}.`,
    lagging: (lane: Sentence) =>
      say`So far the lanes have made ${strong('the same moves')}. ${lane} is one step behind, after a step that changed nothing.`,
    rejoined: (held: number) =>
      say`The lanes diverged earlier, but now have ${strong(`the same ${columns(held)}`)}.`,
    apart: (shared: number) => say`The lanes have ${strong('diverged')}. They now share ${columns(shared)}.`,
  },
  divergence: {
    title: 'Where they diverge',
    tied: (tied: number) => `Both choose among ${columns(tied)} that tie.`,
    within: (listed: number, tolerance?: string) =>
      `Both have the same ${whole(listed)} candidates${tolerance ? `, within ${tolerance}` : ''}.`,
    ownLists: 'Each rule has its own candidates.',
    size: 'total',
    more: (others: number) => `and ${whole(others)} more, in file order`,
    takes: (lane: Sentence, name: string, reason: string) =>
      say`${lane} takes ${toned('added', name)}: ${reason}.`,
    reasons: {
      earliest: 'it is the earliest in the file',
      gain: (gain: number) => `it has the most new ${row}s, ${whole(gain)}`,
      size: (gain: number, other: string, size: number) =>
        `it ties with ${other} for the most new ${row}s, ${whole(gain)}, and has more in total, ${whole(size)}`,
      index: (gain: number, other: string) =>
        `it ties with ${other} for the most new ${row}s, ${whole(gain)}, and in total, but is earlier in the file`,
      lowest: (score: string) => `${score} is the lowest`,
      tie: (merit: string, settled: string) => `${merit}, and in that tie ${settled}`,
      merit: (merit: string) => `it has ${merit}`,
      ranked: 'it scored better in earlier rounds',
      drawn: (listed: number) => `it was drawn at random from ${whole(listed)}`,
    },
    drawn: say`From the same cover, the lanes remove different ${column}s.`,
    ended: (lane: Sentence) => say`${lane} has finished, and the other lane goes on.`,
    otherwise: say`Up to here the lanes did the same. Now each follows its own rule.`,
  },
  verdict: {
    title: 'Verdict',
    stopped: say`Stopped early.`,
    wins: ({ leader, other, leaders, others }: Lead) =>
      say`${leader} wins: ${strong(leaders)} against ${strong(others)} for ${other}.`,
    tie: (cost: string) => say`${strong('A tie')}: both end at ${strong(cost)}.`,
    never: (cost: string) => say`The lanes ${strong('never diverge')}: both end at ${strong(cost)}.`,
    sooner: ({ leader, other, leaders, others }: Lead) =>
      say`${leader} found its cover sooner (${leaders}) than ${other} (${others}).`,
    stalledSooner: ({ leader, other, leaders, others }: Lead) =>
      say`${leader} stopped improving sooner (${leaders}) than ${other} (${others}).`,
    neverImproved: (lane: Sentence) => say`${lane} never improved on its first result.`,
    neitherImproved: say`Neither lane improved on its first result.`,
    awaitsCount: say`These methods take steps of different sizes. The verdict comes when their work has been counted.`,
    atEqual: { work: 'At equal work:', time: 'At equal time:', count: 'At equal length:' },
    even: (cost: string) => say`${strong('a tie')}, with ${strong(cost)} in both lanes.`,
    alone: ({ leader, other, leaders }: Lead) =>
      say`${strong('no verdict')}. ${leader} ends, at ${strong(leaders)}, before ${other} has its first result.`,
    budget: (amount: string) => say`That is after ${amount}.`,
    further: (facts: { lane: Sentence; effort: string; cost: string }) =>
      say`${facts.lane} goes on to ${facts.effort}, and ends at ${strong(facts.cost)}.`,
    together: (moment: string) => say`Neither found its cover sooner: ${moment} for both.`,
    level: (budget: string, [left, right]: Sentence[], costs: string[]) =>
      say`After ${budget}, ${left} had ${strong(costs[0])} and ${right} ${strong(costs[1])}.`,

    examined: (work: number) => `${whole(work)} ${column}s examined`,
    same: (held: number) => say`They have the same ${columns(held)}.`,
    shared: (shared: number, left: number, right: number) =>
      say`They share ${columns(shared)}, of ${whole(left)} and ${whole(right)}.`,
    tally: (lane: Sentence, { picks, choices, differences }: Tally, tolerance: Settings['tolerance']) =>
      choices === 0
        ? say`None of ${count(picks, 'pick', 'picks')} offered a choice${tolerance === 0 ? ': only exact ties do' : ''}.`
        : say`The rules differ on ${whole(differences)} of ${lane}’s ${count(picks, 'pick', 'picks')}.`,
  },
  seedTest: {
    ask: (seeds: number) => `Was it luck? Try ${whole(seeds)} seeds`,
    stop: 'Stop',
    score: ({ left, right, wins, ties, losses, isByWork }: SeedScore) =>
      say`Over ${count(wins + ties + losses, 'seed', 'seeds')}${isByWork ? ' at equal work' : ''}, ${left} wins ${whole(wins)} and ${right} ${whole(losses)}${ties > 0 ? `, with ${count(ties, 'tie', 'ties')}` : ''}.`,
    bySize: (lane: Sentence) => say`But the wins of ${lane} are larger.`,
    confirmed: (lane: Sentence, chance: string) =>
      say`${strong('Not luck')}: ${lane} is better here (p ${chance}).`,
    overturned: (lane: Sentence, chance: string) =>
      say`${strong('This run was luck')}: ${lane} is better here (p ${chance}).`,
    unclear: (chance: string) =>
      say`${strong('Luck can explain it')}: neither is shown to be better (p ${chance}).`,
    tooFew: say`${strong('Luck can explain it')}: too few results differ to say which is better.`,
    allTied: say`${strong('The tie is not luck')}: their costs are equal with every seed.`,
    notRandom: say`Neither lane uses random numbers, so the result is not luck.`,
    onlySeed: say`Only the seed differs, so it is all luck.`,
  },
  search: {
    ask: 'Find where they diverge',
    looking: 'Trying seeds and settings…',
    hopeless: 'On this instance, no seed, tolerance or preset that was tried makes them diverge.',
  },
  curve: { title: 'Best so far', detail: 'thin: current cost' },
  axes: { label: 'Horizontal axis', names: { iteration: 'Iteration', work: 'Work', time: 'Time' } },
  score: {
    title: 'So far',
    gap: 'GAP',
    records: 'Times the best cost fell',
    work: `Work: ${column}s examined`,
    time: 'Time',
    count: 'Count',
    counting: 'Counting… Stop',
  },
});
