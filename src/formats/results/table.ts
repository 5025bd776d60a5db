import Papa from 'papaparse';
import { cleaned } from '../containers/decode';
import { unguarded } from '../tables/cells';
import {
  amountIn,
  meansNoCost,
  RESULT_LIMITS,
  type ReportedRun,
  type RunFile,
  type RunProblem,
} from './run-file';

/** Also those of Experiment's own CSV, in both languages. */
const HEADINGS = {
  instance: /^(instance|instancia)$/,
  algorithm: /^(algorithm|algoritmo|method|metodo)$/,
  cost: /^(cost|custo)$/,
  seed: /^(seed|semente)$/,
  seconds: /^(seconds|segundos|(run ?)?time( in seconds| \(s\))?|tempo( em segundos| \(s\))?)$/,
  columns: /^(columns|colunas)$/,
};
type Field = keyof typeof HEADINGS;

const LONGEST_HEAD = 2000;
const MOST_TITLES = 10;
const QUOTED = 40;
/** What Experiment adds to the name of an imported algorithm. */
const IMPORTED = / \((imported|importado)\)$/;

const plain = (heading: string) => heading.normalize('NFD').replaceAll(/\p{M}/gu, '').trim().toLowerCase();

/** Lines of title may come first. `line` is counted from 1. */
function headOf(text: string) {
  const lines = text.slice(0, LONGEST_HEAD).split(/\r\n?|\n/, MOST_TITLES + 1);
  for (const [index, line] of lines.entries())
    for (const delimiter of /cost|custo/i.test(line) ? [',', ';', '\t'] : []) {
      const [cells = []] = Papa.parse<string[]>(line, { delimiter }).data;
      const positionOf = (field: Field) => cells.findIndex((cell) => HEADINGS[field].test(plain(cell)));
      if ((['instance', 'algorithm', 'cost'] as const).every((field) => positionOf(field) >= 0))
        return { delimiter, positionOf, width: cells.length, line: index + 1 };
    }
  return undefined;
}

/** A line per run, under headings that name at least the instance, the algorithm and the cost. Undefined for any other text. */
export function readRunTable(name: string, raw: string): RunFile | undefined {
  const head = headOf(raw);
  if (!head) return undefined;
  const { delimiter, positionOf, width } = head;
  const file: RunFile = { name, runs: [], problems: [] };
  const at = Object.fromEntries(Object.keys(HEADINGS).map((field) => [field, positionOf(field as Field)]));
  const { data } = Papa.parse<string[]>(cleaned(raw).replaceAll(/\r\n?/g, '\n'), {
    delimiter,
    preview: RESULT_LIMITS.runs + head.line + 2,
  });
  if (data.length > RESULT_LIMITS.runs + head.line + 1)
    return { ...file, problems: [{ code: 'tooLarge', what: 'runs', limit: RESULT_LIMITS.runs }] };

  // A list in the last column may have been written without quotes.
  const endsWithList = at.columns === width - 1;

  function read(cells: string[], line: number): ReportedRun | RunProblem {
    const cell = (field: Field) => unguarded(cells[at[field]]?.trim() ?? '');
    const listed = endsWithList ? cells.slice(at.columns).join(', ') : cell('columns');
    const [cost, seed, seconds] = (['cost', 'seed', 'seconds'] as const).map((field) =>
      amountIn(cell(field)),
    );
    const isTooWide = !endsWithList && cells.slice(width).some((extra) => extra.trim());
    const mayBeThousands = delimiter !== ';' && /^[1-9]\d{0,2},\d{3}$/.test(cell('cost'));
    const isBad = {
      instance: cell('instance') === '' || cell('instance').length > RESULT_LIMITS.name,
      algorithm: cell('algorithm') === '' || cell('algorithm').length > RESULT_LIMITS.name,
      cost: isTooWide || mayBeThousands || (cost === undefined && !meansNoCost(cell('cost'))),
      seed: cell('seed') !== '' && !Number.isInteger(seed),
      seconds: cell('seconds') !== '' && seconds === undefined,
    };
    const field = (Object.keys(isBad) as (keyof typeof isBad)[]).find((each) => isBad[each]);
    if (field)
      return {
        code: 'badCell',
        line,
        field,
        text: (isTooWide ? cells.slice(at.cost).join(delimiter) : cell(field)).slice(0, QUOTED),
      };
    return {
      instance: cell('instance'),
      algorithm: cell('algorithm').replace(IMPORTED, ''),
      cost,
      seed,
      seconds,
      answer: listed.trim() || undefined,
    };
  }

  let line = 1;
  for (const cells of data) {
    const isBlank = cells.every((cell) => cell.trim() === '');
    const run = isBlank || line <= head.line ? undefined : read(cells, line);
    if (run && 'code' in run) file.problems.push(run);
    else if (run) file.runs.push(run);

    line += cells.join('').split('\n').length;
  }
  return file.runs.length + file.problems.length > 0
    ? file
    : { ...file, problems: [{ code: 'badCell', line: head.line + 1, field: 'instance', text: '' }] };
}
