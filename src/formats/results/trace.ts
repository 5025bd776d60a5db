import { cleaned, decodeText } from '../containers/decode';
import {
  amountIn,
  meansNoCost,
  RESULT_LIMITS,
  type ReportedRun,
  type RunFile,
  type RunKey,
  type RunProblem,
} from './run-file';

const ENDING = /\.(trace|sol)(\.txt)?(\.gz)?$/i;
const QUOTED = 40;

/** From `<instance>_<method>_<cutoff>[_<seed>]`. The instance may hold underscores. */
export function keyInName(name: string): RunKey | undefined {
  const stem = name.replace(/^.*\//, '').replace(ENDING, '');
  const [, instance, algorithm, cutoff, seed] =
    /^(.+)_([^_]+)_(\d+(?:\.\d*)?)s?_(\d{1,15})$/.exec(stem) ??
    /^(.+)_([^_]+)_(\d+(?:\.\d*)?)s?$/.exec(stem) ??
    [];
  return instance
    ? { instance, algorithm, cutoff: Number(cutoff), ...(seed && { seed: Number(seed) }) }
    : undefined;
}

/** A `.sol` file of another name is no run, and is left to the other readers. */
export const isRunFileName = (name: string) =>
  ENDING.exec(name)?.[1].toLowerCase() === 'trace' || (ENDING.test(name) && keyInName(name) !== undefined);

/** A comma separates, unless blanks or a semicolon already give two numbers. */
function pairIn(line: string): [number, number] | undefined {
  for (const separator of [/\s*;\s*|\s*,\s+|\s+,\s*|\s+/, /,/]) {
    const [seconds, cost, ...more] = line.split(separator).map(amountIn);
    if (seconds !== undefined && cost !== undefined && more.length === 0) return [seconds, cost];
  }
  return undefined;
}

function readTrace(key: RunKey, text: string): ReportedRun | RunProblem {
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > RESULT_LIMITS.lines)
    return { code: 'tooLarge', what: 'lines', limit: RESULT_LIMITS.lines };
  const trace: [number, number][] = [];
  let [latest, isFirst] = [0, true];
  let risesAt: number | undefined;
  for (const [index, raw] of lines.entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    const pair = pairIn(line);
    const isHeading = isFirst && !/\d/.test(line) && /time|temp|sec|seg/i.test(line);
    isFirst = false;
    const [, pending] = /^[\d.,e+-]+\s*[,;\s]\s*(\S+)$/i.exec(line.slice(0, QUOTED)) ?? [];
    if (isHeading || (trace.length === 0 && pending && meansNoCost(pending))) continue;
    if (!pair || pair[0] < latest)
      return { code: pair ? 'timeFalls' : 'traceLine', line: index + 1, text: line.slice(0, QUOTED) };
    [latest] = pair;
    const best = trace.at(-1)?.[1] ?? Infinity;
    if (pair[1] < best) trace.push(pair);
    else if (pair[1] > best) risesAt ??= index + 1;
  }
  const [seconds, cost] = trace.at(-1) ?? [];
  return { ...key, cost, seconds, trace, risesAt };
}

/** A trace or an answer, for a name that passes `isRunFileName`. Without `bytes`, the file could not be read. */
export function readRunFile(name: string, bytes: Uint8Array | undefined): RunFile {
  const failed = (problem: RunProblem) => ({ name, runs: [], problems: [problem] });
  const key = keyInName(name);
  if (bytes && bytes.length > RESULT_LIMITS.bytes)
    return failed({ code: 'tooLarge', what: 'bytes', limit: RESULT_LIMITS.bytes });
  if (!key || !bytes) return failed({ code: key ? 'unreadable' : 'traceName' });
  const text = cleaned(decodeText(bytes));
  if (ENDING.exec(name)?.[1].toLowerCase() === 'sol')
    return { name, runs: [{ ...key, answer: text }], problems: [], isAnswer: true };
  const read = readTrace(key, text);
  return 'code' in read ? failed(read) : { name, runs: [read], problems: [] };
}
