import Papa from 'papaparse';
import { isOnEarth, pointsOf, townOf, type Town } from '../../core/geography';
import type { Instance } from '../../core/instance';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import type { Format, Reading } from '../format';
import { CostList, costText, isCostLabel } from '../parts/cost-list';
import { Names, noteSummary } from '../parts/names';
import { enforceLimit, excerpt, Refusal, type Warning } from '../problems';
import { eachLine, guarded, markIn, splitSamples, unguarded, type Line } from '../tables/cells';
import { build, radiusRefusal } from './build';
import { isNumber, MeasureList, measureText } from './measures';

/** Matched against lower-case words joined by spaces, so that "Fixed cost (R$)" and "radius_km" are understood. */
const HEADINGS = {
  name: /^(name|nome|place|local|city|cidade|town|munic[ií]pio|label)$/,
  id: /^(id|code|c[oó]digo)$/,
  x: /^(x|x ?coord\w*|coord\w* ?x|easting)( k?m)?$/,
  y: /^(y|y ?coord\w*|coord\w* ?y|northing)( k?m)?$/,
  lat: /\blat(itude)?\b/,
  lon: /\b(lon|lng|long|longitude)\b/,
  radius: /\b(radius|raio|reach|range|alcance)\b/,
  cost: /\b(costs?|custos?|prices?|pre[cç]os?)\b|^(weights?|pesos?)$/,
  kind: /^(kind|type|tipo|role|papel|category|categoria)$/,
};

/** Words allowed next to x or y. "Site X" and "Site Y" must not match: they head distances. */
const AXIS_WORD =
  '(coord[a-z]*|coo?r|pos(ition|i[cç][aã]o)?|point|ponto|loc(ation)?|cent(roid|er|re|ro)|axis|eixo|utm|map|value|k?m|met(er|re|ro)s|miles)';
const axisHeading = (axis: string) => new RegExp(`^(${AXIS_WORD} ?){0,2}(${axis})( ?${AXIS_WORD}){0,2}$`);

/** Tried if the usual headings give no coordinates. */
const RARER_HEADINGS = {
  ...HEADINGS,
  x: axisHeading('x|easting'),
  y: axisHeading('y|northing'),
  lat: /\blat(itude?)?\d?\b/,
  lon: /\b(lon|lng|long|longitude?)\d?\b/,
};

const KILOMETRES: [unit: RegExp, kilometres: number][] = [
  [/\b(m|meters|metres|metros)\b/i, 0.001],
  [/\b(mi|miles|milhas)\b/i, 1.609344],
];

const KINDS = {
  district: /^(districts?|bairros?|distritos?|demand|demanda|customers?|clients?|clientes?|both|ambos)$/i,
  station: /^(stations?|postos?|esta[cç][aã]o|sites?|facility|both|ambos)$/i,
};

/** The cell index of each field, or -1. */
type Columns = Record<keyof typeof HEADINGS, number>;

interface Layout {
  delimiter: string;
  header: Line;
  at: Columns;
  kind: Town['kind'];
  sample: Line[];
}

const TITLE_LINES = 6;
const LONGEST_HEADING = 60;
const SAMPLE_CHARACTERS = 20_000;

function columnsIn({ cells }: Line, spellings: typeof HEADINGS): Columns {
  const headings = cells.map((cell) =>
    cell
      .slice(0, LONGEST_HEADING)
      .toLowerCase()
      .replace(/[([].*/, '')
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  );
  const found = Object.entries(spellings).map(([key, spelling]) => [
    key,
    headings.findIndex((heading) => spelling.test(heading)),
  ]);
  return Object.fromEntries(found) as Columns;
}

function kindOf({ lat, lon, x, y }: Columns): Town['kind'] | undefined {
  if (lat >= 0 && lon >= 0 && lat !== lon) return 'sphere';
  return x >= 0 && y >= 0 ? 'plane' : undefined;
}

/** An unused column of numbers may be the costs or the radii. */
function warnOfUnread({ header, at, sample }: Layout, warnings: Warning[]): void {
  const isUnread = (cell: number) =>
    !Object.values(at).includes(cell) && sample.some(({ cells }) => isNumber(cells[cell] ?? ''));
  const unread = header.cells.filter((heading, cell) => heading !== '' && isUnread(cell));
  if (unread.length > 0 && (at.cost < 0 || at.radius < 0))
    warnings.push({ code: 'headingIgnored', line: header.line, text: excerpt(unread.join(', ')) });
}

function findLayout(text: string): Layout | undefined {
  for (const { delimiter, lines } of splitSamples(text.slice(0, SAMPLE_CHARACTERS))) {
    for (const [position, header] of lines.slice(0, TITLE_LINES).entries()) {
      const usual = columnsIn(header, HEADINGS);
      const at = kindOf(usual) ? usual : columnsIn(header, RARER_HEADINGS);
      const kind = kindOf(at);
      if (!kind) continue;
      const axes = kind === 'sphere' ? { x: at.lon, y: at.lat } : {};
      const sample = lines.slice(position + 1);
      const isTaken = (cell: number) => Object.values(at).includes(cell);
      const holdsWords = (cell: number) =>
        !isTaken(cell) && sample.some(({ cells }) => cells[cell] && !isNumber(cells[cell]));
      const name = [at.name, at.id, holdsWords(0) ? 0 : -1].find((cell) => cell >= 0) ?? -1;
      // A "type" column may mean something else, such as city or village.
      const isKind = ({ cells }: Line) =>
        Object.values(KINDS).some((spelling) => spelling.test(cells[at.kind] ?? ''));
      const hasKinds = /kind/i.test(header.cells[at.kind] ?? '') || sample.some(isKind);
      return { delimiter, header, kind, at: { ...at, ...axes, name, kind: hasKinds ? at.kind : -1 }, sample };
    }
  }
  return undefined;
}

function read(text: string, radius?: number): Reading {
  const layout = findLayout(text);
  if (!layout) throw new Refusal({ code: 'noCoordinates' });
  const { delimiter, header, at, kind } = layout;
  const warnings: Warning[] = [];
  warnOfUnread(layout, warnings);
  const [measures, reaches, costs] = [new MeasureList(kind === 'sphere'), new MeasureList(), new CostList()];
  const radiusHeading = (header.cells[at.radius] ?? '').replaceAll('_', ' ');
  const [, unit = 1] =
    (kind === 'sphere' && KILOMETRES.find(([spelling]) => spelling.test(radiusHeading))) || [];
  const names = { district: new Names('rows'), station: new Names('columns') };
  /** For each place: the positions of its measures, and its line. */
  const places = { district: [] as number[][], station: [] as number[][] };
  let lacksRadius = false;

  eachLine(text, delimiter, ({ line, cells }) => {
    if (line <= header.line) return;
    if (cells.length > header.width)
      throw new Refusal({ code: 'raggedPlaces', line, declared: header.width, found: cells.length });
    const cell = (key: keyof Columns) => cells[at[key]] ?? '';
    const roles = (['district', 'station'] as const).filter(
      (role) => at.kind < 0 || KINDS[role].test(cell('kind')),
    );
    if (roles.length === 0) throw new Refusal({ code: 'badKind', line, text: excerpt(cell('kind')) });
    const spot = (['x', 'y'] as const).map((axis) => measures.addMeasure(cell(axis), line, 'coordinate'));
    for (const role of roles) names[role].add(unguarded(cell('name')), line);
    noteSummary(cell('name'), line, warnings);
    if (roles.includes('district')) enforceLimit('rows', places.district.push([...spot, line]));
    if (!roles.includes('station')) return;
    if (at.cost >= 0 && cell('cost') === '') throw new Refusal({ code: 'missing', expected: 'cost', line });
    costs.add(at.cost < 0 ? '1' : cell('cost'), line);
    lacksRadius ||= cell('radius') === '';
    if (cell('radius') === '') reaches.addPlain(NaN);
    else reaches.addMeasure(cell('radius'), line, 'radius');
    enforceLimit('columns', places.station.push([...spot, line]));
  });

  const values = measures.finish(warnings);
  const [districts, stations] = (['district', 'station'] as const).map((role) => {
    if (places[role].length === 0) throw new Refusal({ code: 'noneOfKind', what: role });
    const stray = kind === 'sphere' && places[role].find(([x, y]) => !isOnEarth(values[x], values[y]));
    if (stray)
      throw new Refusal({
        code: 'offEarth',
        line: stray[2],
        text: `${values[stray[1]]}, ${values[stray[0]]}`,
      });
    return pointsOf(places[role].map(([x, y]) => [values[x], values[y]]));
  });
  const radii = reaches.finish(warnings).map((reach) => (Number.isNaN(reach) ? (radius ?? 0) : reach * unit));
  const geography = { kind, districts, stations, radii };
  costs.noteDelimiter(delimiter, kind === 'plane' ? measures : undefined);
  const prices = costs.finish(districts.x.length, warnings);
  if (lacksRadius && radius === undefined) throw radiusRefusal(geography, radii.length);
  const labels = { rowLabels: names.district.labels(), columnLabels: names.station.labels() };
  return {
    instance: build({ geography, ...prices, ...labels }, warnings),
    warnings,
    usesRadius: lacksRadius,
  };
}

export function writePoints(instance: Instance): string {
  const town = townOf(instance);
  if (!town) throw new Refusal({ code: 'noCoordinates' });
  const axes = town.kind === 'plane' ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const spot = (of: 'districts' | 'stations', index: number) =>
    axes.map((axis) => measureText(town[of][axis][index]));
  // The kind comes first, since a line that starts with a name like "# 1" would be read as a comment.
  const lines = [
    ['kind', 'name', ...(town.kind === 'plane' ? axes : ['lat', 'lon']), 'radius', 'cost'],
    ...indices(instance.rowCount).map((row) => [
      'district',
      guarded(labelOf(instance.rowLabels, row)),
      ...spot('districts', row),
      '',
      '',
    ]),
    ...indices(instance.columnCount).map((column) => [
      'station',
      guarded(labelOf(instance.columnLabels, column)),
      ...spot('stations', column),
      measureText(town.radii[column]),
      measureText(costText(instance, column)),
    ]),
  ];
  return `${Papa.unparse(lines, { newline: '\n' })}\n`;
}

/** A table of places, each with its coordinates, and perhaps a name, a cost, a radius and a kind. */
export const points: Format = {
  likeness(text) {
    const layout = findLayout(text);
    if (!layout) return 0;
    const { header, sample, at, kind } = layout;
    const hasCostLine = header.cells[0] === '' && sample.some(({ cells }) => isCostLabel(cells[0]));
    const spots = sample
      .filter(({ cells }) => !isCostLabel(cells[0]))
      .flatMap(({ cells }) => [cells[at.x] ?? '', cells[at.y] ?? '']);
    // A matrix or a table of distances may have columns that are called x and y.
    if (kind === 'plane' && hasCostLine) return 0.1;
    return spots.some((cell) => isNumber(cell) && markIn(cell) === undefined) ? 0.95 : 0.1;
  },
  resembles: () => true,
  read,
};
