import Papa from 'papaparse';
import { Refusal } from '../problems';

export interface Line {
  line: number;
  /** Trimmed, and without the empty cells at the end. */
  cells: string[];
  width: number;
}

const MARKS = new Map([
  ...'1 x true verdadeiro yes sim ✓ ✔ ×'.split(' ').map((mark) => [mark, true] as const),
  ...'0 false falso no não nao - .'.split(' ').map((mark) => [mark, false] as const),
]);

/** Whether a cell means "covers"; undefined if it is blank or not a mark. */
export const markIn = (cell: string) =>
  MARKS.get(cell) ?? MARKS.get(cell.toLowerCase().replace(/(?<=^[01])(\.0+|,00?)?(e\+?0+)?$/, ''));

/** A leading apostrophe stops spreadsheets from running a name as a formula. */
export const unguarded = (name: string) => name.replace(/^'(?=[=+\-@'])/, '');
export const guarded = (name: string) => name.replace(/^(?=[=+\-@'])/, "'");

/** Each stray quote causes the rest of the text to be parsed again. */
const MOST_STRAY_QUOTES = 200;

/** Whether an unclosed quote has absorbed the following cells or lines. */
function swallows({ data, errors }: Papa.ParseStepResult<string[]>, delimiter: string): boolean {
  return data.some((cell) => {
    if (errors.length > 0) return cell.includes('\n') || cell.includes(delimiter);
    // Two stray quotes can also pair up. A real multi-line name does not contain a whole line of cells.
    return (
      cell.includes('\n') && delimiter !== ' ' && cell.split(delimiter).length >= Math.max(2, data.length)
    );
  });
}

/** Whether two stray quotes have merged two lines, the first of which is as wide as its neighbour. */
function joinsLines({ data }: Papa.ParseStepResult<string[]>, neighbour: () => number): boolean {
  const wrapped = data.findIndex((cell) => cell.includes('\n'));
  return wrapped > 0 && wrapped + 1 < data.length && wrapped + 1 === neighbour();
}

/** Visits the cells of each line, until `visit` returns false. A line with a stray quote is split as if it had none. */
function eachRecord(
  source: string,
  delimiter: string,
  visit: (data: string[], line: number) => boolean | void,
): void {
  let [line, position, strays, width] = [1, 0, 0, 0];
  let goesOn = true;
  const lineEnd = (from: number) => source.indexOf('\n', from) + 1 || source.length;
  function take(data: string[], end: number): void {
    goesOn = visit(data, line) !== false;
    width = data.length;
    for (
      let next = source.indexOf('\n', position);
      next >= 0 && next < end;
      next = source.indexOf('\n', next + 1)
    )
      line++;
    position = end;
  }
  while (goesOn && position < source.length) {
    const offset = position;
    let isStray = false;
    const mayBeQuoted = source.includes('"', offset);
    Papa.parse<string[]>(source.slice(offset), {
      delimiter,
      newline: '\n',
      fastMode: false,
      step(step, parser) {
        const end = offset + step.meta.cursor;
        const neighbour = () => (width > 1 ? width : source.slice(end, lineEnd(end)).split(delimiter).length);
        isStray = mayBeQuoted && (swallows(step, delimiter) || joinsLines(step, neighbour));
        if (!isStray) take(step.data, end);
        if (isStray || !goesOn) parser.abort();
      },
    });
    if (!isStray) return;
    if (++strays > MOST_STRAY_QUOTES) throw new Refusal({ code: 'strayQuote', line });
    const end = lineEnd(position);
    take(
      source
        .slice(position, end)
        .split(delimiter)
        .map((cell) => cell.trim().replace(/^"([^"]*)"$/, '$1')),
      end,
    );
  }
}

/** A space as delimiter means any run of blanks. Stops when `visit` returns false. `onBlank` is called for lines of empty cells. */
export function eachLine(
  text: string,
  delimiter: string,
  visit: (line: Line) => boolean | void,
  onBlank?: (line: number) => void,
): void {
  const lines = text.replace(/\r\n?/g, '\n');
  const source = delimiter === ' ' ? lines.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : lines;
  eachRecord(source, delimiter, (data, line) => {
    const cells = data.map((cell) => cell.trim());
    while (cells.at(-1) === '') cells.pop();
    const isRemark =
      (data.length === 1 ? /^(#|%|\/\/|sep=)/ : /^((#|%|\/\/).*\s|sep=)/).test(cells[0] ?? '') &&
      !cells.slice(1).some((cell) => markIn(cell) !== undefined);
    const isHashed = delimiter === ' ' && /^(#|%|\/\/)(\p{L}*)$/u.test(cells[0] ?? '');
    if (cells.length === 0 && data.length > 1) onBlank?.(line);
    const isRule = delimiter === '|' && cells.every((cell) => /^(:?-{2,}:?)?$/.test(cell));
    return cells.length === 0 || isRemark || isHashed || isRule || visit({ line, cells, width: data.length });
  });
}

const SAMPLE_LINES = 40;
const SAMPLE_CHARACTERS = 5_000_000;

/** The first lines, split at each delimiter that they might have. */
export function splitSamples(text: string): { delimiter: string; lines: Line[] }[] {
  let end = 0;
  const lineEnds = /[\r\n]+/g;
  for (let count = 0; count < 2 * SAMPLE_LINES; count++)
    end = lineEnds.exec(text) ? lineEnds.lastIndex : (count = Infinity);
  const start = text.slice(0, Math.min(end, SAMPLE_CHARACTERS));
  const delimiters = ['\t', ';', ',', '|', ' '].filter(
    (delimiter) => delimiter === ',' || start.includes(delimiter),
  );
  return delimiters.map((delimiter) => {
    const lines: Line[] = [];
    eachLine(start, delimiter, (line) => lines.push(line) < SAMPLE_LINES);
    return { delimiter, lines };
  });
}

/** The first lines, split at the delimiter that gives the most marks, and the share of lines that are mostly marks. */
export function sampleCells(text: string): { delimiter: string; lines: Line[]; markShare: number } {
  const samples = splitSamples(text).map(({ delimiter, lines }) => {
    const shares = lines.map(({ cells }) => {
      const [first, ...rest] = cells.filter(Boolean);
      const filled = rest.length > 0 ? rest : [first];
      return filled.filter((cell) => markIn(cell) !== undefined).length / filled.length;
    });
    const markShare = shares.filter((share) => share > 0.6).length / Math.max(1, lines.length);
    return { delimiter, lines, markShare };
  });
  return samples.reduce((best, sample) => (sample.markShare > best.markShare ? sample : best));
}
