import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

export const pictures = ({ row, column, rows, columns, cover, covers, held }: Nouns) => ({
  title: 'Picture',
  enlarge: (picture: string) => `Enlarge: ${picture}`,
  shrink: 'Show all panels',
  legend: {
    title: 'Legend',
    plain: covers,
    uncovered: 'uncovered',
    rival: 'candidate',
    subject: `this step’s ${column}`,
    changed: { covered: 'just covered', uncovered: 'just uncovered' },
    drawn: `this step’s ${row}`,
    pointedAt: `${row} of the ${column} pointed at`,
    link: `${column} ${covers} ${row}`,
    sole: 'only in this lane',
    roles: {
      run: { cover: held, added: 'added', removed: 'removed', redundant: 'dropped' },
      trial: { cover: 'in your list', added: '', removed: '', redundant: 'redundant' },
      overlay: { cover: 'in both', added: 'best cover only', removed: 'heuristic only', redundant: '' },
    },
    covered: `covered ${row}`,
    ofAdded: { run: `covered by an added ${column}`, trial: '', overlay: 'best cover only' },
    times: 'times covered',
    barred: 'costs more than E',
    atRisk: { alone: 'would be uncovered', guessed: 'your answer' },
  },
  matrix: {
    title: 'Coverage matrix',
    help: 'Coverage matrix. Arrow keys move between cells; plus and minus zoom.',
    view: 'View',
    views: { inPlay: 'In play', blocks: 'Boxes', file: 'File order' },
    whole: `The whole matrix, with ${row}s and ${column}s in file order. Zoom in to read it. The counts include ${column}s that are out of view.`,
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show all',
    cost: 'cost',
    cell: (subject: string, other: string, isCovering: boolean) =>
      `${subject} ${isCovering ? covers : `does not ${cover}`} ${other}`,
    columnFacts: (cost: string, size: number) => `costs ${cost}, ${covers} ${rows(size)}`,
    rowFacts: (times: number) =>
      times === 0
        ? `the ${row} is uncovered`
        : times === 1
          ? `only one ${column} covers the ${row} now`
          : `the ${row} is covered ${whole(times)} times`,
  },
  inPlay: {
    description: (rowCount: number, columnCount: number) =>
      `All ${rows(rowCount)} go across. Of ${columns(columnCount)}, those in play go down, with their costs if they fit.`,
    blank: (rowCount: number, columnCount: number) =>
      `All ${rows(rowCount)} go across. No ${column} is in play yet, so the first few of ${whole(columnCount)} go down.`,
    axes: { rows: `${row} →`, times: 'covered' },
  },
  blocks: {
    help: `The ${row}s, grouped by the ${column} that covers them. Arrow keys move between the groups.`,
    inFileOrder: (stride: number) =>
      `Each circle is a ${row}, in file order${stride > 1 ? `; one in ${whole(stride)} is shown` : ''}. Only this step’s ${column} is drawn.`,
    grouped: (facts: { isAtStart: boolean; others: number }) =>
      `Each box is a ${facts.isAtStart ? `${column} that was selected at the start of this iteration or move` : `selected ${column}`}, and each circle in it is a ${row} that it ${covers}. The other ${columns(facts.others)} have no box.`,
    paired: `Each box is a ${column}, and each circle is a ${row}. The ${column}s selected in both lanes come first.`,
  },
  closeUp: {
    title: 'Close-up',
    some: (shown: number, all: number) => `${whole(shown)} of its ${rows(all)}`,
    others: 'others',
    hint: `Step forward, or point at a ${column}, to see its ${row}s here as a matrix.`,
  },
  curve: {
    title: 'Cost',
    titles: {
      iteration: 'Cost by iteration',
      pick: 'Cost after each step',
      work: 'Cost by work done',
      time: 'Cost by time',
    },
    episode: {
      construction: 'This construction, step by step',
      iteration: 'This iteration, step by step',
      move: 'Your move, step by step',
    },
    tried: 'tried',
    current: 'current',
    best: 'best',

    restart: 'restart',
    empty: 'Nothing to draw yet',
    ends: 'end of a restart',
    wholeRun: 'Whole run',
    toBeat: (cost: string) => `to beat: ${cost}`,
    tip: (cost: string, isCover: boolean) => `${cost}, ${isCover ? 'a cover' : 'not yet a cover'}`,
  },
});
