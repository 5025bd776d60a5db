import type { ReferenceKind } from '../../samples/references';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

const references: Record<ReferenceKind, string> = {
  typed: 'your reference',
  optimum: 'optimum',
  courseBest: 'course’s best',
  bestKnown: 'best known',
  bound: 'lower bound',
};

const gapTo: Record<ReferenceKind, string> = {
  typed: 'GAP to your reference',
  optimum: 'GAP to optimum',
  courseBest: 'GAP to course’s best',
  bestKnown: 'GAP to best known',
  bound: 'GAP to lower bound',
};

export const inspect = ({ row, column, rows, columns, heldNow }: Nouns) => ({
  references,
  gapTo,
  modes: {
    label: 'Mode',
    names: { watch: 'Watch', predict: 'Predict', move: 'Your move', trial: 'Try it', optimum: 'Optimum' },
    findOptimum: 'Find the optimum',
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
  position: {
    restart: (number: number, total: number) => `restart ${whole(number)} of ${whole(total)}`,
    iteration: (number: number, total: number) => `iteration ${whole(number)} of ${whole(total)}`,
    construction: 'construction',

    find: (number: number) => `Cover ${whole(number)}`,
    result: 'Result',
    computing: 'Computing…',
    step: (number: number, total: number) => `step ${whole(number)} of ${whole(total)}`,
    steps: 'Step within this iteration',
  },
  method: 'Method',
  ledger: {
    title: 'How the cost changed',
    drawn: (values: string[]) => `This iteration drew ${values.join(' and ')}`,
    share: (size: number) => `D = ρ₁ × ${columns(size)}, rounded up`,
    fixed: 'D, fixed in the settings',
    cap: (highest: string) => `E = ρ₂ × highest cost (${highest}), rounded up`,
    start: 'Cost at the start',
    removed: (removed: number) => `${whole(removed)} removed`,
    added: (added: number) => `${whole(added)} added`,
    dropped: (dropped: number) => `${whole(dropped)} dropped`,
    balance: 'Cost so far',
    tried: 'Cost of the new cover',
  },
  summary: {
    title: 'Summary of the run',

    best: 'Best cover',
    times: (times: number) => count(times, 'time', 'times'),
    improvements: 'The current cost fell',
    records: 'The best cost fell',
    time: 'Solving time',
  },
  selected: {
    title: heldNow,
    list: 'List',
    search: `Find a ${column}`,
    noMatch: (text: string) => `No selected ${column} matches “${text}”.`,
    outside: (name: string) => `${name} is not selected.`,
    head: { column, cost: 'cost', size: `${row}s`, alone: 'only by it' },
    out: { removed: 'Removed:', redundant: 'Dropped:', overlay: 'Heuristic only:' },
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
    neighboursPerSecond: (neighbours: number) => `${whole(neighbours)} neighb./s`,
    fullSpeed: 'Full speed',
    space: 'Space',
  },
});
