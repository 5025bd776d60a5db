import { excerpt, Refusal, type ModelFault } from '../problems';
import { LP_CONSTRAINTS, type ModelFormat } from './recognise';

// Refuses input that HiGHS would silently misread, and rewrites syntax that it does not know.

export const otherModel = (fault: ModelFault, name = '') =>
  new Refusal({ code: 'otherModel', fault, name: excerpt(name) });

const CONSTANT_TERM =
  /(?<![\d.]e)[-+]\s{0,40}\d[\d.]{0,40}\s{0,40}[<>=]=?\s{0,40}-?[\d.]{1,40}[ \t]{0,40}$/im;
const VARIABLE = /(?<![^\s+-])(?:[\d.]{1,40}(?:e[-+]?\d+)?)?((?!e[-+]?\d)[\p{L}_][^\s+\-*^:]*)(?![^\s+-])/giu;
const NUMBER = /^[-+]?((\d+\.?\d*|\.\d+)([ed][-+]?\d+)?|inf(inity)?)$/i;

function screenLp(given: string): string {
  const text = given
    .replace(/\\.*/g, '')
    // Gurobi writes x[3], and Pyomo adds a constraint of its own.
    .replace(/(?<=\w)\[([^\s[\]]{1,200})\]/g, '($1)')
    .replace(/c_e_ONE_VAR_CONSTANT:\s+ONE_VAR_CONSTANT = 1\.0/, '')
    .replace(/=([<>])/g, '$1=');
  const constant = CONSTANT_TERM.exec(text);
  if (constant) throw otherModel('notCovering', constant[0].trim());
  // Of two costs for one variable, HiGHS keeps the last.
  const objective = text
    .slice(0, Math.max(0, text.search(LP_CONSTRAINTS)))
    .replace(/^\s*\S+[^:[]*:|\[[^]*/g, '');
  const seen = new Set<string>();
  for (const [, name] of objective.matchAll(VARIABLE))
    if (seen.size === seen.add(name).size) throw otherModel('twoCosts', name);
  return text;
}

function screenMps(text: string): string {
  // HiGHS would accept a truncated file, and read a word or a decimal comma as a number.
  if (!/^ENDATA/im.test(text)) throw new Refusal({ code: 'badModel', format: 'mps' });
  const rows = new Set<string>();
  let [section, line, hasSpacedNames] = ['', 0, false];
  for (const [, content] of text.matchAll(/([^\n]*)\n/g)) {
    line++;
    const words = content.trim().split(/\s+/);
    if (content.startsWith('*') || words[0] === '' || content.includes("'MARKER'")) continue;
    if (/^\S/.test(content) && words.length < 3) section = words[0].toUpperCase();
    else if (section === 'ROWS') {
      rows.add(words[1]);
      hasSpacedNames ||= words.length > 2;
    } else if (section === 'COLUMNS' || section === 'RHS') {
      const pairs =
        hasSpacedNames || words.length < 4 ? [words.slice(-2)] : [words.slice(-4, -2), words.slice(-2)];
      for (const [row, value = row] of pairs) {
        const fault = !NUMBER.test(value.slice(0, 400))
          ? value
          : hasSpacedNames || rows.has(row)
            ? undefined
            : row;
        if (fault !== undefined)
          throw new Refusal({ code: 'badModel', format: 'mps', at: { line, text: excerpt(fault) } });
      }
    }
  }
  // PuLP gives the sense in a comment.
  return /^\*SENSE:Maximize/m.test(text) && !/^OBJSENSE/m.test(text)
    ? text.replace(/^ROWS/m, 'OBJSENSE\n MAX\nROWS')
    : text;
}

export const screened = (text: string, format: ModelFormat) =>
  (format === 'lp' ? screenLp : screenMps)(text.replace(/\r\n?/g, '\n'));
