import { shortened } from '../../charts/export';
import type { MapGlyph } from '../../charts/map/marks';
import type { Subject } from '../../charts/picture';
import { sizeOf, type Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import type { Messages } from '../../i18n/en';

/** The words that are drawn on a map. */
export function mapTexts({ map, numbers }: Messages, instance: Instance) {
  const nameOf = (station: number) => shortened(labelOf(instance.columnLabels, station), 20);
  const costOf = (station: number) => numbers.cost(instance, instance.costs[station]);
  return {
    tagOf: (station: number) => `${nameOf(station)} · ${costOf(station)}`,
    exampleOf: (station: number) => map.example(nameOf(station), sizeOf(instance, station), costOf(station)),
    lengthText: (length: number) => `${numbers.exact(length)} km`,
  };
}

/** The marks now on the map. Beside the matrix, the stations' roles are left to its legend. */
export function mapLegend(
  { map, pictures: { legend } }: Messages,
  { selection, rivals }: Subject,
  hasRoles: boolean,
) {
  const { instance, roles, uncovered, kind } = selection;
  const present = new Set(roles.values());
  const lines: [glyph: MapGlyph, meaning: string, isShown: boolean][] = [
    ['district', map.legend.district, uncovered < instance.rowCount],
    ['hole', map.legend.hole, uncovered > 0],
    ['site', map.legend.site, roles.size < instance.columnCount],
    ['cover', legend.roles[kind].cover, present.has('cover')],
    ...(['added', 'removed', 'redundant'] as const).map((role): (typeof lines)[number] => [
      role,
      legend.roles[kind][role],
      hasRoles && present.has(role),
    ]),
    ['rival', legend.rival, hasRoles && rivals.size > 0],
    ['sole', legend.sole, Boolean(selection.beside?.sole.size)],
    ['parents', legend.parents, hasRoles && Boolean(selection.parents?.length)],
    ['reach', map.legend.reach, true],
  ];
  return lines.filter(([, , isShown]) => isShown).map(([glyph, meaning]) => ({ glyph, meaning }));
}
