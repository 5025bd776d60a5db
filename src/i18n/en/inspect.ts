import type { ReferenceKind } from '../../samples/references';
import type { Role } from '../../trace/frame';
import { columns, numbers, rows } from './numbers';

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

const roles: Record<Role | 'uncovered', string> = {
  cover: 'in the cover',
  added: 'added',
  removed: 'removed',
  redundant: 'redundant',
  candidate: 'candidate',
  uncovered: 'uncovered',
};

const groups = {
  cover: 'In the cover',
  picked: 'Greedy’s picks, in order',
  removed: 'Going out',
  added: 'Coming in',
  contenders: 'Contenders',
  next: 'Next best',
  other: 'Others',
  yours: 'Your columns',
  all: 'All columns',
  helpful: 'Would help',
  both: 'In both',
  heuristicOnly: 'Heuristic only',
  bestOnly: 'Best cover only',
};

export const inspect = {
  references,
  gapTo,
  roles,
  modes: {
    label: 'Mode',
    names: { watch: 'Watch', predict: 'Predict', trial: 'Try it', optimum: 'Find the optimum' },
  },
  figures: { title: 'Costs', cost: 'Cost now', toBeat: 'To beat', best: 'Best', noGap: 'No GAP reference' },
  place: {
    restart: (number: number, total: number) => `Restart ${whole(number)} of ${whole(total)}`,
    iteration: (number: number, total: number) => `iteration ${whole(number)} of ${whole(total)}`,
    construction: 'construction',
    neighbour: (moves: number, number: number) =>
      `Descent · ${count(moves, 'move', 'moves')} · neighbour ${whole(number)}`,
    find: (number: number) => `Cover ${whole(number)}`,
    result: 'Result',
    step: (number: number, total: number) => `step ${whole(number)} of ${whole(total)}`,
    steps: 'Step within this iteration',
  },
  method: 'Method',
  why: {
    next: 'Which column comes next, and why',
    last: (name: string) => `Why ${name}`,
    showLast: 'Last pick',
    showNext: 'Next pick',
    column: 'column',
    cost: 'cost c',
    gain: 'new rows k',
    score: 'score',
    note: 'note',
    taken: 'wins',
    drawn: 'drawn',
    lot: (position: number) => `#${position}`,
    first: 'first',
    best: 'best',
    tie: 'tie',
    capped: 'over E',
    banned: 'taken out',
    candidates: (candidates: number) => count(candidates, 'candidate', 'candidates'),
    shutOut: (cap: string, capped: number) =>
      `E = ${cap} shuts out ${capped === 0 ? 'none' : columns(capped)}`,
  },
  ledger: {
    title: 'This iteration’s account',
    share: (rho: string, size: number) => `ρ₁ ${rho} × ${columns(size)}, rounded up`,
    fixed: 'fixed in the settings',
    cap: (rho: string, highest: string) => `ρ₂ ${rho} × highest cost ${highest}, rounded up`,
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
    best: 'Best cover',
    outOf: (improved: number, tried: number) => `${whole(improved)} in ${count(tried, 'try', 'tries')}`,
    improvements: 'Improvements',
    time: 'Solving time',
  },
  matrix: {
    title: 'Coverage matrix',
    help: 'Coverage matrix. Arrow keys move between cells; plus and minus zoom.',
    order: 'Order',
    orders: { focus: 'Focus', file: 'File order' },
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show all',
    groups,
    closeUp: 'Close-up',
    cost: 'cost',
    cell: (column: string, row: string, covers: boolean) =>
      `${column} ${covers ? 'covers' : 'does not cover'} ${row}`,
    columnFacts: (cost: string, size: number) => `costs ${cost}, covers ${rows(size)}`,
    rowFacts: (times: number) =>
      times === 0
        ? 'the row is uncovered'
        : times === 1
          ? 'only one column in the cover covers the row'
          : `the row is covered ${whole(times)} times`,
  },
  curve: {
    titles: { iteration: 'Cost per iteration', pick: 'Cost per pick', work: 'Cost by work done' },
    tried: 'tried',
    current: 'current',
    best: 'best',
    hint: 'click to jump, drag to zoom',
    wholeRun: 'Whole run',
  },
  selected: {
    title: 'Selected columns',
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
};
