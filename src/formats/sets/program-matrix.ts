import { excerpt, Refusal, type Warning } from '../problems';
import { costsAmong, familyIn, isFlat, isMarks, wordsIn } from './family';
import { parseProgram } from './literals';

const SAMPLE_CHARACTERS = 20_000;

/** A program's matrix of 1s and 0s, and its costs, as cells. */
export function matrixInProgram(text: string): { text: string; warnings: Warning[] } | undefined {
  if (
    !/[[(]\s*[[(]\s*([01](\.0*)?\s*,\s*){2}[01]\b|\[\s*\[\s*(true|false)/i.test(
      text.slice(0, SAMPLE_CHARACTERS),
    )
  )
    return undefined;
  try {
    const program = parseProgram(text);
    const { family, rest } = familyIn(program);
    if (!family?.entries.every((entry) => isMarks(entry) && entry.name === '' && entry.cost === undefined))
      return undefined;
    const lines = family.entries.map(({ members }) => members);
    const given = costsAmong(rest);
    const costs = given && isFlat(given.value) ? wordsIn(given.value) : [];
    // A cost for each line means that each line is a column.
    const isByColumn = costs.length === lines.length && costs.length !== lines[0].length;
    const table = isByColumn
      ? [
          ['Cost', ...lines[0].map((_, row) => `${row + 1}`)],
          ...lines.map((cells, column) => [costs[column], ...cells]),
        ].map((cells, line) => [line || 'Name', ...cells])
      : [...(given ? [['Cost', ...costs]] : []), ...lines];
    const passed = [
      ...rest
        .filter(
          (variable) =>
            variable !== given && (typeof variable.value === 'object' || variable.key === family.binding.key),
        )
        .map(({ line, key = '' }) => ({ line, name: key })),
      ...program.skipped,
    ];
    return {
      text: table.map((cells) => cells.join(';')).join('\n'),
      warnings: passed
        .slice(0, 1)
        .map(({ line, name }) => ({ code: 'passedOver', line, text: excerpt(name) })),
    };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
