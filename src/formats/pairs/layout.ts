import { indices } from '../../core/numbers';
import { mentionsCost } from '../parts/cost-list';
import { namesDistance, namesEnd, namesIds, sideOf } from '../parts/headings';
import { isNumber } from '../places/measures';
import { eachLine, markIn, splitSamples, type Line } from '../tables/cells';

// Finds which columns of a table name the two ends of a pair, and what the others hold.

/** A column of the table, as far as it was sampled. */
export interface Field {
  cell: number;
  /** Empty if the table has no header. */
  heading: string;
  values: string[];
  distinct: number;
  isNumeric: boolean;
}

export interface PairLayout {
  delimiter: string;
  firstLine: number;
  width: number;
  /** A first line that was taken for the header only because its names do not occur again. */
  doubtfulHeader?: Line;
  /** In the order of the file. */
  ends: [Field, Field];
  others: Field[];
  /** `headings` and `grid` show that these are pairs. `repeats` could also be short lists of numbers. */
  evidence?: 'headings' | 'grid' | 'repeats';
}

const SAMPLE_CHARACTERS = 20_000;
const SAMPLE_LINES = 20_000;
const WIDEST = 16;
/** Without telling headings, a wider table is more likely one of distances. */
const WIDEST_UNHEADED = 4;
const FEWEST_LINES = 6;

const share = (values: string[], holds: (value: string, index: number) => boolean) =>
  values.filter(holds).length / values.length;
const isHeaded = ({ heading }: Field) => sideOf(heading) !== undefined || namesEnd(heading);
const isTelling = (heading: string) => !!sideOf(heading) || namesEnd(heading) || namesDistance(heading);
const hasFractions = ({ values, isNumeric }: Field) =>
  isNumeric && values.some((cell) => /[.,]\d*[1-9]/.test(cell));
export const holdsMarks = ({ values }: Field) =>
  values.every((cell) => cell === '' || markIn(cell) !== undefined);
export const isDistanceField = ({ heading, isNumeric }: Field) => isNumeric && namesDistance(heading);
export const isCostField = ({ heading }: Field) => mentionsCost(heading) || /^(weight|peso)$/i.test(heading);

/** Whether equal values are next to each other. */
const isGrouped = ({ values, distinct }: Field) =>
  values.filter((value, index) => value !== values[index - 1]).length === distinct;

/** Whether a field has one value for each name, but for a few slips. */
export function dependsOn({ values }: Field, end: Field): boolean {
  const firsts = new Map<string, string>();
  let others = 0;
  end.values.forEach((name, line) => {
    if (!isNumber(values[line])) return;
    if (!firsts.has(name)) firsts.set(name, values[line]);
    else others += Number(firsts.get(name) !== values[line]);
  });
  return others <= 0.25 * (values.length - end.distinct);
}

/** The first lines of an even table, without its titles. */
function tableIn(text: string): { delimiter: string; lines: Line[] } | undefined {
  const end = text.length < SAMPLE_CHARACTERS ? text.length : text.lastIndexOf('\n', SAMPLE_CHARACTERS) + 1;
  for (const { delimiter, lines: all } of splitSamples(text.slice(0, end))) {
    const width = all[all.length >> 1]?.width;
    const isTitle = ({ cells, width: own }: Line) =>
      (own !== width || cells.length < 2) && /\p{L}/u.test(cells[0]);
    const lines = all.slice(all.findIndex((line) => !isTitle(line)));
    const even = lines.filter((line) => line.width === width);
    if (
      width >= 2 &&
      width <= WIDEST &&
      lines.length > 1 &&
      even[0] === lines[0] &&
      even.length >= 0.8 * lines.length
    )
      return { delimiter, lines };
  }
  return undefined;
}

function fieldsOf(header: Line | undefined, body: Line[], width: number): Field[] {
  return indices(width).flatMap((cell) => {
    const values = body.map(({ cells }) => cells[cell] ?? '');
    const filled = values.filter(Boolean);
    const field = { cell, heading: header?.cells[cell] ?? '', values, distinct: new Set(values).size };
    return filled.length > 0 ? [{ ...field, isNumeric: share(filled, isNumber) > 0.5 }] : [];
  });
}

/** The two fields that together tell the lines apart: those with the best headings, and then the fewest names. */
function endsAmong(fields: Field[]): { ends: [Field, Field]; pairs: number } | undefined {
  const names = fields.filter(
    (field) =>
      isHeaded(field) ||
      !(isDistanceField(field) || isCostField(field) || hasFractions(field) || holdsMarks(field)),
  );
  const merit = (field: Field) =>
    4 * Number(isHeaded(field)) +
    Number(!field.isNumeric || namesIds(field.heading)) -
    3 * Number(field.distinct === field.values.length);
  const candidates = names
    .flatMap((first, index) => names.slice(index + 1).map((second): [Field, Field] => [first, second]))
    .toSorted(
      ([a, b], [c, d]) =>
        merit(c) + merit(d) - merit(a) - merit(b) || a.distinct * b.distinct - c.distinct * d.distinct,
    );
  for (const ends of candidates) {
    const [{ values }, second] = ends;
    const pairs = new Set(values.map((value, line) => `${value}\n${second.values[line]}`)).size;
    if (pairs >= 0.75 * values.length) return { ends, pairs };
  }
  return undefined;
}

function evidenceOf(ends: Field[], others: Field[], pairs: number): PairLayout['evidence'] {
  const lines = ends[0].values.length;
  const hasDistances = others.some(isDistanceField);
  const repeating = ends.filter(({ distinct }) => distinct < lines).length;
  const isNarrow = 2 + others.length <= WIDEST_UNHEADED;
  // A table with a line for each set could repeat a list of members, but not a set.
  const repeatsPricedSet =
    others.every(isCostField) &&
    ends.some(({ heading, distinct }) => sideOf(heading) === 'columns' && distinct < lines);
  if (
    ends.every(isHeaded) &&
    (hasDistances || others.length === 0 ? repeating > 0 : isNarrow && (repeating > 1 || repeatsPricedSet))
  )
    return 'headings';
  if (lines < FEWEST_LINES || pairs < lines || ends.some(({ distinct }) => distinct > 0.8 * lines))
    return undefined;
  const areNames = ends.every(({ isNumeric }) => !isNumeric);
  const isFull = lines >= 0.75 * ends[0].distinct * ends[1].distinct;
  if (hasDistances) return isFull || areNames || ends.some(isGrouped) ? 'grid' : undefined;
  if (!isNarrow || !(areNames || ends.some(isGrouped))) return undefined;
  if (others.length === 0) {
    if (ends[0].heading || ends.some(({ isNumeric }) => !isNumeric)) return 'grid';
    // A first line that is out of order may be the sizes.
    return ends.some((end) => isGrouped(end) && Number(end.values[0]) <= Number(end.values[1]))
      ? 'repeats'
      : undefined;
  }
  return areNames || (isFull && lines > FEWEST_LINES) || (others.length === 1 && hasFractions(others[0]))
    ? 'grid'
    : undefined;
}

export function findPairs(text: string): PairLayout | undefined {
  const table = tableIn(text);
  if (!table) return undefined;
  const {
    delimiter,
    lines: [top, ...below],
  } = table;
  // Brackets and colons belong to typed sets and programs.
  const areTyped = below.filter(({ cells }) => cells.some((cell) => /[[{]|^[=:(]|:$/.test(cell)));
  if (areTyped.length > below.length / 2) return undefined;
  const lines: Line[] = [];
  eachLine(
    text.slice(0, 100 * SAMPLE_LINES),
    delimiter,
    (line) => line.line <= top.line || lines.push(line) < SAMPLE_LINES,
  );
  const isWords = !top.cells.some(isNumber);
  const isSurelyHeader =
    isWords &&
    top.cells.some(
      (heading, cell) => isTelling(heading) || (heading && isNumber(below[0].cells[cell] ?? '')),
    );
  const isHeader =
    isSurelyHeader ||
    (isWords && !lines.some(({ cells }) => cells.some((name, cell) => name === top.cells[cell])));
  const body = isHeader ? lines : [top, ...lines];
  const fields = fieldsOf(isHeader ? top : undefined, body, top.width);
  const { ends, pairs = 0 } = endsAmong(fields) ?? {};
  if (!ends) return undefined;
  const others = fields.filter((field) => !ends.includes(field));
  return {
    delimiter,
    firstLine: body[0].line,
    width: top.width,
    doubtfulHeader: isHeader && !isSurelyHeader ? top : undefined,
    ends,
    others,
    evidence: evidenceOf(ends, others, pairs),
  };
}
