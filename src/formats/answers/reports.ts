import { isCostName } from './printed-cost';

// Structured output, rewritten as the plain text that the other readers know.

/** The list and the cost of a JSON object, such as `solve --json` prints. */
function fromJson(text: string): string | undefined {
  try {
    const fields = Object.entries(JSON.parse(text) as object) as [string, unknown][];
    const isFlat = (value: unknown) =>
      typeof value === 'number' || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
    const lines = fields
      .filter(([key, value]) => isFlat(value) && (Array.isArray(value) || isCostName(key)))
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    return lines.some((line) => line.includes('[')) ? lines.join('\n') : undefined;
  } catch {
    return undefined;
  }
}

const assignments = (found: Iterable<string[]>, cost?: string) =>
  [cost ? `cost = ${cost}` : '', ...Array.from(found, ([, name, value]) => `${name} = ${value}`)].join('\n');

const GLPK_COLUMNS = /^[ \t]{0,9}No\. +Column name\b.*\n[- \t]+\n/m;
/** A long name has a line to itself. Before the value comes a star or the status in the basis. */
const GLPK_VALUE = /^ {0,9}\d+ (\S+)\s+(?:(?:\*|B|N[LUFS]) +)?(-?\d\S*)/gm;

/** The report of `glpsol --output`. Its rows have values too, so only the table of columns is kept. */
function fromGlpk(text: string): string | undefined {
  const heading = GLPK_COLUMNS.exec(text);
  if (!heading) return undefined;
  const [table] = text.slice(heading.index + heading[0].length).split(/\n[ \t]*\n/, 1);
  const cost = /^Objective: .{0,300}?(\S{1,40}) \(M/m.exec(text)?.[1];
  return assignments(table.matchAll(GLPK_VALUE), cost);
}

const CPLEX_VALUE = /<variable name="([^"]{1,255})"[^<>]{0,200} value="([^"]{1,40})"/g;

/** The solution file of CPLEX, in XML. Of several solutions, the first is the best. */
function fromCplex(text: string): string | undefined {
  if (!text.includes('<CPLEXSolution')) return undefined;
  const [first] = text.split('</CPLEXSolution>', 1);
  const cost = /objectiveValue="([^"]{1,40})"/.exec(first)?.[1];
  return assignments(first.matchAll(CPLEX_VALUE), cost);
}

export const asPlainText = (text: string) =>
  (/^\s*\{/.test(text) && fromJson(text)) ||
  fromGlpk(text.replace(/\r\n?/g, '\n')) ||
  fromCplex(text) ||
  text;
