import { rowsOfAdded } from '../../charts/blocks/grouping';
import type { Glyph, LegendEntry, MethodGlyph } from '../../charts/glyphs';
import type { Excerpt } from '../../charts/matrix/close-up';
import { changeOf, hasBarred, type Marks, type Subject } from '../../charts/picture';
import type { Messages } from '../../i18n/en';
import type { Role } from '../../trace/frame';

type Words = Messages['pictures']['legend'];
type Line = [glyph: Glyph, meaning: string, isShown: boolean];

export interface Shown extends Subject {
  /** The main picture. A map has a legend of its own, which also names the columns' roles. */
  view: 'matrix' | 'inPlay' | 'blocks' | 'map';
  /** The close-up, or the columns in play. */
  closeUp?: Excerpt;
  litColumn?: number;
  isRushing?: boolean;
}

/** The entries for a method's marks, which are the same in every legend. */
export function methodEntries({ tags, rowValues, columnValues }: Marks = {}): [MethodGlyph, string][] {
  const entries = (tags?.groups ?? []).map(({ name }, group): [MethodGlyph, string] => [
    group === 0 ? 'tag 1' : 'tag 2',
    name,
  ]);
  if (rowValues) entries.push(['shade', `${rowValues.title}: ${rowValues.meaning}`]);
  if (columnValues) entries.push(['bar', `${columnValues.title}: ${columnValues.meaning}`]);
  return entries;
}

function blockLines(legend: Words, { selection, litColumn, isRushing }: Shown): Line[] {
  const { instance, kind, roles, uncovered, groupedBy, marks } = selection;
  const names = legend.roles[kind];
  const ofAdded = rowsOfAdded(selection).size;
  const change = changeOf(selection);
  const hasBox = (role?: Role) => groupedBy.some((column) => roles.get(column) === role);
  return [
    ['cover row', legend.covered, uncovered + ofAdded < instance.rowCount],
    ['added row', legend.ofAdded[kind], ofAdded > 0],
    ['uncovered row', legend.uncovered, uncovered > 0],
    litColumn === undefined
      ? ['spoke', change ? legend.changed[change] : '', change !== undefined && !isRushing]
      : ['spoke', legend.pointedAt, true],
    ['ring', legend.drawn, selection.drawnRow !== undefined],
    ['risk ring', legend.atRisk[selection.atRisk?.why ?? 'alone'], Boolean(selection.atRisk?.rows.length)],
    ['cover box', names.cover, hasBox('cover')],
    ['added box', names.added, hasBox('added')],
    ['removed box', names.removed, hasBox('removed')],
    ['redundant box', names.redundant, hasBox('redundant')],
    ['muted box', marks?.boxes?.unselected ?? '', marks?.boxes !== undefined && hasBox(undefined)],
    ['sole', legend.sole, Boolean(selection.beside?.sole.size)],
  ];
}

/** Of the whole matrix, or of an excerpt. */
function matrixLines(legend: Words, { selection, rivals, view }: Shown, excerpt?: Excerpt): Line[] {
  const { instance, kind, roles, subject, timesCovered, changedRows } = selection;
  const hasColumn = (column: number) => excerpt?.columns.includes(column) ?? true;
  const hasRow = (row: number) => excerpt?.rows.includes(row) ?? true;
  const present = new Set(excerpt ? excerpt.columns.map((column) => roles.get(column)) : roles.values());
  if (excerpt?.others) present.add('cover');
  const change = changeOf(selection) ?? 'covered';
  const hasRoles = view !== 'map';
  return [
    ['plain', legend.plain, excerpt ? present.has(undefined) : roles.size < instance.columnCount],
    ...(['cover', 'added', 'removed', 'redundant'] as const).map((role): Line => [
      role,
      legend.roles[kind][role],
      hasRoles && present.has(role),
    ]),
    ['rival', legend.rival, hasRoles && [...rivals].some(hasColumn)],
    ['sole', legend.sole, Boolean(selection.beside?.sole.size)],
    [
      `${roles.get(subject ?? -1) ?? 'ink'} stripe`,
      legend.subject,
      subject !== undefined && hasColumn(subject),
    ],
    [
      'uncovered band',
      legend.uncovered,
      excerpt
        ? excerpt.rows.some((row) => timesCovered[row] === 0 && !changedRows.includes(row))
        : selection.uncovered > 0,
    ],
    [`just ${change} band`, legend.changed[change], changedRows.some(hasRow)],
    ['drawn band', legend.drawn, selection.drawnRow !== undefined && hasRow(selection.drawnRow)],
    [
      'risk band',
      legend.atRisk[selection.atRisk?.why ?? 'alone'],
      Boolean(selection.atRisk?.rows.some(hasRow)),
    ],
    ['barred', legend.barred, hasBarred(selection, excerpt?.columns)],
  ];
}

/** The marks that are on screen now, by meaning. A picture and its close-up may each have a mark for the same thing. */
export function matrixLegend({ pictures: { legend } }: Messages, shown: Shown): LegendEntry<Glyph>[] {
  const { view, closeUp } = shown;
  const lines = [
    ...(view === 'blocks' ? blockLines(legend, shown) : []),
    ...(view === 'matrix' ? matrixLines(legend, shown) : []),
    ...(closeUp ? matrixLines(legend, shown, closeUp) : []),
    ...(view === 'map' ? [] : methodEntries(shown.selection.marks).map((entry): Line => [...entry, true])),
  ];
  const glyphs = new Map<string, Set<Glyph>>();
  for (const [glyph, meaning, isShown] of lines)
    if (isShown) glyphs.set(meaning, new Set(glyphs.get(meaning)).add(glyph));
  return [
    ...Array.from(glyphs, ([meaning, set]) => ({ glyphs: [...set], meaning })),
    ...(view === 'matrix' || closeUp
      ? [{ glyphs: [], sample: view === 'inPlay' ? '0 1 2' : '1×', meaning: legend.times }]
      : []),
  ];
}
