import { MOST_LABELLED } from '../../charts/map/labels';
import type { MapGlyph } from '../../charts/map/marks';
import { LONGEST_CALLOUT } from '../../charts/marks';
import { shortName } from '../../charts/names';
import { changeOf, hasBarred, isMarked, isOut, type Subject } from '../../charts/picture';
import { sizeOf, type Instance } from '../../core/instance';
import type { Messages } from '../../i18n/en';
import { methodEntries } from '../matrix/legend-lines';

/** The words that are drawn on a map. */
export function mapTexts({ map, numbers }: Messages, instance: Instance) {
  const nameOf = (station: number) => shortName(instance.columnLabels, station, LONGEST_CALLOUT);
  const costOf = (station: number) => numbers.cost(instance, instance.costs[station]);
  return {
    calloutOf: (station: number) => `${nameOf(station)} · ${costOf(station)}`,
    exampleOf: (station: number) => map.example(nameOf(station), sizeOf(instance, station), costOf(station)),
    lengthText: (length: number) => `${numbers.exact(length)} km`,
  };
}

type Line = [glyphs: (MapGlyph | false)[], meaning: string, isShown: boolean];

/** The marks now on the map. Beside the matrix, the stations' roles are left to its legend. */
export function mapLegend(
  { map, pictures: { legend } }: Messages,
  { selection, rivals }: Subject,
  hasRoles: boolean,
  isPointedAt = false,
) {
  const { instance, roles, uncovered, kind, subject, marks, drawnRow } = selection;
  const present = new Set(roles.values());
  const role = roles.get(subject ?? -1);
  const change = changeOf(selection);
  // Until such a map is zoomed, its districts may be only dots.
  const isDense = instance.rowCount + instance.columnCount > MOST_LABELLED;
  const hasExample = kind === 'run' && roles.size === 0 && !isMarked(selection) && !isDense;
  const hasInkLines = isPointedAt || hasExample || (drawnRow !== undefined && subject === undefined);
  const lines: Line[] = [
    [['ink district', isDense && 'faint dot'], map.legend.district, uncovered < instance.rowCount],
    [['uncovered district', isDense && 'uncovered dot'], map.legend.hole, uncovered > 0],
    [['site'], map.legend.site, roles.size < instance.columnCount],
    [['cover'], legend.roles[kind].cover, present.has('cover')],
    ...(['added', 'removed', 'redundant'] as const).map((each): Line => [
      [each],
      legend.roles[kind][each],
      hasRoles && present.has(each),
    ]),
    [['rival'], legend.rival, hasRoles && rivals.size > 0],
    [['sole'], legend.sole, Boolean(selection.beside?.sole.size)],
    ...methodEntries(marks).map(([glyph, meaning]): Line => [[glyph], meaning, hasRoles]),
    [
      [
        'reach',
        (role === 'removed' || role === 'redundant') && isOut(selection, subject ?? -1) && `${role} reach`,
      ],
      map.legend.reach,
      true,
    ],
    [['barred'], legend.barred, hasRoles && hasBarred(selection)],
    [
      ['risk ring'],
      legend.atRisk[selection.atRisk?.why ?? 'alone'],
      hasRoles && Boolean(selection.atRisk?.rows.length),
    ],
    [['ring'], legend.drawn, drawnRow !== undefined],
    [['ink line'], legend.link, hasInkLines],
    [
      [change === 'covered' && 'added district', !hasInkLines && `${role ?? 'ink'} line`],
      legend.changed[change ?? 'covered'],
      change === 'covered' || (change === 'uncovered' && !hasInkLines),
    ],
  ];
  return lines
    .filter(([, , isShown]) => isShown)
    .map(([glyphs, meaning]) => ({ glyphs: glyphs.filter((glyph) => glyph !== false), meaning }));
}
