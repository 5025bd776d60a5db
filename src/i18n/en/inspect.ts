import type { ReferenceKind } from '../../samples/references';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

const references: Record<ReferenceKind, string> = {
  typed: 'your figure',
  optimum: 'optimum',
  courseBest: 'course’s best',
  bestKnown: 'best known',
  bound: 'lower bound',
};

const gapTo: Record<ReferenceKind, string> = {
  typed: 'GAP to your figure',
  optimum: 'GAP to optimum',
  courseBest: 'GAP to course’s best',
  bestKnown: 'GAP to best known',
  bound: 'GAP to lower bound',
};

export const inspect = ({ column, rows, columns, heldNow }: Nouns) => ({
  references,
  gapTo,
  modes: {
    label: 'Mode',
    names: { watch: 'Watch', predict: 'Predict', trial: 'Try it', optimum: 'Find the optimum' },
  },
  figures: {
    title: 'Costs',
    cost: 'cost now',
    best: 'best so far',
    isCover: 'a cover',
    noCover: 'not a cover:',
    uncovered: (left: number) => `${rows(left)} uncovered`,
    held: columns,
    noBest: 'no cover yet',
    gap: (percent: string) => `GAP ${percent} to`,
    noGap: 'no GAP reference',
  },
  place: {
    restart: (number: number, total: number) => `restart ${whole(number)} of ${whole(total)}`,
    iteration: (number: number, total: number) => `iteration ${whole(number)} of ${whole(total)}`,
    construction: 'construction',
    neighbour: (moves: number, number: number) =>
      `Neighbour ${whole(number)} · ${count(moves, 'move', 'moves')} made`,
    find: (number: number) => `Cover ${whole(number)}`,
    result: 'Result',
    step: (number: number, total: number) => `step ${whole(number)} of ${whole(total)}`,
    steps: 'Step within this iteration',
  },
  method: 'Method',
  ledger: {
    title: 'The account so far',
    share: (rho: string, size: number) => `D = ρ₁ ${rho} × ${columns(size)}, rounded up`,
    fixed: 'D, fixed in the settings',
    cap: (rho: string, highest: string) => `E = ρ₂ ${rho} × dearest ${highest}, rounded up`,
    start: 'Cover at the start',
    removed: (removed: number) => `${whole(removed)} removed`,
    added: (added: number) => `${whole(added)} added`,
    dropped: (dropped: number) => `${whole(dropped)} dropped`,
    balance: 'Cost so far',
    tried: 'Cost tried',
  },
  summary: {
    title: 'The run in figures',
    construction: 'First construction',
    founders: 'Best of the first population',
    best: 'Best cover',
    outOf: (improved: number, tried: number) => `${whole(improved)} in ${count(tried, 'try', 'tries')}`,
    improvements: 'Improvements',
    time: 'Solving time',
  },
  selected: {
    title: heldNow,
    list: 'List',
    search: `Find a ${column}`,
    noMatch: (text: string) => `No ${column} of the cover matches “${text}”.`,
    outside: (name: string) => `${name} is not in the cover.`,
    head: { column, cost: 'cost', size: 'covers', alone: 'alone' },
    out: { removed: 'Still out:', redundant: 'Dropped:', overlay: 'Heuristic only:' },
    many: columns,
    none: 'None yet.',
    copy: 'Copy list',
    copied: 'Copied',
    copyFailed: 'Not copied',
    more: (more: number) => `and ${whole(more)} more`,
  },
  transport: {
    title: 'Playback',
    play: 'Play',
    pause: 'Pause',
    stepForward: 'Step forward',
    stepBack: 'Step back',
    nextIteration: 'Next iteration',
    previousIteration: 'Previous iteration',
    nextRestart: 'Next restart',
    previousRestart: 'Previous restart',
    toStart: 'Go to start',
    nextImprovement: 'Next improvement',
    runToEnd: 'Run to end',
    stop: 'Stop',
    again: 'Run again',
    scrubber: 'Place in the run',
    computing: 'Computing the run',
    speed: 'Speed',
    stepsPerSecond: (steps: number) => `${count(steps, 'step', 'steps')}/s`,
    iterationsPerSecond: (iterations: number) => `${whole(iterations)} iter./s`,
    fullSpeed: 'Full speed',
    space: 'Space',
  },
});
