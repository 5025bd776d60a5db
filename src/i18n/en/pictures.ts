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
    rival: 'also a candidate',
    sole: 'only in this lane',
    parents: 'parent A, B',
    untaken: 'not taken',
    roles: {
      run: { cover: held, added: 'added', removed: 'removed', redundant: 'dropped' },
      trial: { cover: 'in your list', added: '', removed: '', redundant: 'redundant' },
      overlay: { cover: 'in both', added: 'best cover only', removed: 'heuristic only', redundant: '' },
    },
    covered: `covered ${row}`,
    box: `a ${column} of the cover`,
    mended: { run: 'newly covered', trial: '', overlay: 'best cover only' },
    times: 'times covered',
  },
  matrix: {
    title: 'Coverage matrix',
    help: 'Coverage matrix. Arrow keys move between cells; plus and minus zoom.',
    view: 'View',
    views: { blocks: 'Cover', file: 'File order' },
    whole: `The whole matrix as the file has it: ${row}s down, ${column}s across. Zoom in to read it.`,
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show all',
    cost: 'cost',
    parents: ['A', 'B'],
    cell: (own: string, other: string, isCovering: boolean) =>
      `${own} ${isCovering ? covers : `does not ${cover}`} ${other}`,
    columnFacts: (cost: string, size: number) => `costs ${cost}, ${covers} ${rows(size)}`,
    rowFacts: (times: number) =>
      times === 0
        ? `the ${row} is uncovered`
        : times === 1
          ? `only one ${column} covers the ${row} now`
          : `the ${row} is covered ${whole(times)} times`,
  },
  blocks: {
    help: `The ${row}s, grouped by the ${column} that covers them. Arrow keys move between the groups.`,
    inFileOrder: (stride: number) =>
      `Each mark is a ${row}, in file order${stride > 1 ? `; one in ${whole(stride)} is shown` : ''}. Only the ${column} of the moment is drawn.`,
    grouped: (facts: { isAtStart: boolean; others: number }) =>
      `Each mark is a ${row}, boxed with a ${column} that ${facts.isAtStart ? 'covered it as this iteration began' : 'covers it'}, in the cover’s order. The other ${columns(facts.others)} have no box.`,
    ofParents: `Each mark is a ${row}, boxed with a ${column} of the parents: A’s own, the shared, then B’s own.`,
    paired: `Each mark is a ${row}, boxed with its ${column}. The ${column}s of both lanes come first, in file order.`,
  },
  closeUp: {
    title: 'Close-up',
    some: (shown: number, all: number) => `${whole(shown)} of its ${rows(all)}`,
    hint: `Step on, or point at a ${column}, to see its ${row}s here as a matrix.`,
  },
  curve: {
    title: 'Cost',
    titles: {
      iteration: 'Cost by iteration',
      pick: 'Cost per pick',
      work: 'Cost by work done',
      time: 'Cost by time',
    },
    episode: { construction: 'This construction, step by step', iteration: 'This iteration, step by step' },
    tried: 'tried',
    current: 'kept',
    best: 'best',
    mean: 'mean',
    dearest: 'dearest',
    empty: 'Nothing to draw yet',
    ends: 'end of a restart',
    wholeRun: 'Whole run',
    toBeat: (cost: string) => `to beat: ${cost}`,
    tip: (cost: string, isCover: boolean) => `${cost}, ${isCover ? 'a cover' : 'not yet a cover'}`,
  },
});
