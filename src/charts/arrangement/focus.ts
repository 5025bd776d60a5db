import type { Cover } from '../../core/cover';
import { nonzerosOf, rowsOf, type Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import { rankingAt } from '../../trace/ranking';
import type { Episode } from '../../trace/replay';

export type GroupKind =
  | 'cover'
  | 'picked'
  | 'removed'
  | 'added'
  | 'contenders'
  | 'next'
  | 'other'
  | 'yours'
  | 'all'
  | 'helpful'
  | 'both'
  | 'heuristicOnly'
  | 'bestOnly';

/** The columns that matter, in groups, and the rows sorted by the column that covers them. */
export interface Focus {
  groups: { kind: GroupKind; columns: readonly number[] }[];
  rows: Int32Array;
  /** The first of the rows stay covered throughout; this many. */
  quietRows: number;
}

const PODIUM = 3;
const NEXT_BEST = 4;
const OTHERS = 120;
/** Nonzeros that may be read to find the runners-up, which keeps a seek quick on large instances. */
const RANKING_BUDGET = 160_000;

/** Rows in the order in which the columns first reach them, then the rest. */
export function rowsInOrderOf(instance: Instance, columns: Cover) {
  const rows = new Int32Array(instance.rowCount);
  const placed = new Uint8Array(instance.rowCount);
  let count = 0;
  const place = (row: number) => {
    if (placed[row] === 0) rows[count++] = row;
    placed[row] = 1;
  };
  for (const column of columns) rowsOf(instance, column).forEach(place);
  const reached = count;
  for (let row = 0; row < instance.rowCount; row++) place(row);
  return { rows, reached };
}

export function withOthers(
  instance: Instance,
  groups: Focus['groups'],
  preferred: Cover = [],
): Focus['groups'] {
  const shown = new Set(groups.flatMap(({ columns }) => columns));
  const inFileOrder = indices(Math.min(instance.columnCount, shown.size + OTHERS));
  const pool = instance.columnCount <= OTHERS ? inFileOrder : [...new Set([...preferred, ...inFileOrder])];
  const others = pool.filter((column) => !shown.has(column)).slice(0, OTHERS);
  return [...groups, { kind: 'other' as const, columns: others }].filter(({ columns }) => columns.length > 0);
}

function focusOnCover(instance: Instance, cover: Cover): Focus {
  const groups = withOthers(instance, [{ kind: 'cover', columns: cover }]);
  return { groups, rows: rowsInOrderOf(instance, cover).rows, quietRows: 0 };
}

/** Columns that came close in some of the episode's picks, the closest first. */
function runnersUp(episode: Episode): { column: number; rank: number }[] {
  const picks = indices(episode.steps.length).filter((step) => 'gain' in episode.steps[step]);
  const affordable = Math.max(1, Math.floor(RANKING_BUDGET / nonzerosOf(episode.run.instance)));
  const stride = Math.ceil(picks.length / affordable);
  const ranked = picks
    .filter((_, index) => index % stride === 0)
    .flatMap(
      (step) => rankingAt(episode, step)?.contenders.map(({ column }, rank) => ({ column, rank })) ?? [],
    );
  return ranked.toSorted((a, b) => a.rank - b.rank);
}

/**
 * Laid out from the whole episode, so that nothing moves while it plays. A `concealed` layout gives
 * away nothing about the picks to come; a `brief` one, on screen for one frame, does without runners-up.
 */
export function focusOnEpisode(episode: Episode, manner: 'full' | 'brief' | 'concealed' = 'full'): Focus {
  const concealed = manner === 'concealed';
  const { instance } = episode.run;
  const { before, steps } = episode;
  if (steps[0].kind === 'finish' || steps[0].kind === 'found') return focusOnCover(instance, before);
  const moved = (...kinds: string[]) =>
    steps.flatMap((step) => ('column' in step && kinds.includes(step.kind) ? [step.column] : []));
  const removed = moved('remove');
  const wasHeld = new Set(before);
  const leaving = new Set(removed);
  const staying = before.filter((column) => !leaving.has(column));
  const joining = moved('pick', 'add').filter((column) => !wasHeld.has(column));
  const involved = new Set([...before, ...joining]);
  const rivals = (manner === 'brief' ? [] : runnersUp(episode)).filter(({ column }) => !involved.has(column));
  const within = (places: number) => [
    ...new Set(rivals.filter(({ rank }) => rank < places).map(({ column }) => column)),
  ];
  const close = within(Infinity);
  const next = within(PODIUM).slice(0, NEXT_BEST);

  const outcome: Focus['groups'] = concealed
    ? [{ kind: 'contenders', columns: [...joining, ...close].toSorted((a, b) => a - b) }]
    : [
        { kind: episode.iteration === 0 ? 'picked' : 'added', columns: joining },
        { kind: 'next', columns: next },
      ];
  const groups: Focus['groups'] = [
    { kind: 'cover', columns: staying },
    { kind: 'removed', columns: removed },
    ...outcome,
  ];
  // A row is uncovered by the last of its columns to leave, so sorting by that one draws a staircase of holes.
  const backwards = rowsInOrderOf(instance, [...staying, ...removed.toReversed()]).rows;
  const quietRows = rowsInOrderOf(instance, staying).reached;
  backwards.subarray(quietRows).reverse();
  const rows =
    episode.iteration > 0
      ? backwards
      : rowsInOrderOf(instance, concealed ? staying : [...staying, ...joining]).rows;
  return { groups: withOthers(instance, groups, close), rows, quietRows };
}
