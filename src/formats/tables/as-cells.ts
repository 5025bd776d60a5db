import { FIT } from '../format';
import { sampleLines } from '../numbers/evidence';
import { scanToSizes } from '../numbers/header';
import { withSpacedDigits } from '../parts/digit-lines';
import { Refusal, type Side, type Warning } from '../problems';
import { matrixInProgram } from '../sets/program-matrix';

// Converts other notations for a matrix into cells.

const SAMPLE_CHARACTERS = 20_000;

export interface Cells {
  text: string;
  fit?: number;
  warnings?: Warning[];
}

/** A matrix as Python prints it. */
function unbracketed(text: string): Cells | undefined {
  if (!/^\s*(\w+\s*=\s*)?\[\s*\[[\s[\]01,.]*$/.test(text)) return undefined;
  return {
    text: text
      .replace(/^[^[]*/, '')
      .replace(/\][ ,]*\[/g, '\n')
      .replace(/[[\],]|\.(?!\d)/g, ' '),
  };
}

const isMarks = (line: number[]) => line.every((item) => item <= 1);

/** The sizes above a matrix of 1s and 0s, which may have its costs on its first line or its last. */
export function sizesAbove(text: string) {
  if (!scanToSizes(text)) return undefined;
  const { lines } = sampleLines(text);
  const headerLines = lines[0]?.length === 1 ? 2 : 1;
  const [sizes, body] = [lines.slice(0, headerLines).flat(), lines.slice(headerLines)];
  const width = body[0]?.length;
  const isMatrix =
    body.length > 1 &&
    body.every(({ length }) => length === width) &&
    body.filter((line) => !isMarks(line)).length <= 1;
  if (sizes.length !== 2 || isMarks(sizes) || !sizes.includes(width) || !isMatrix) return undefined;
  return {
    headerLines,
    width,
    height: sizes[1] === width ? sizes[0] : sizes[1],
    isReversed: sizes[1] !== width,
    hasCosts: body.some((line) => !isMarks(line)),
  };
}

function withoutSizes(text: string): Cells | undefined {
  const sizes = sizesAbove(text);
  const scanner = scanToSizes(text);
  if (!sizes || !scanner) return undefined;
  const { headerLines, width, height, isReversed } = sizes;
  const lines: string[] = [];
  const body: number[] = [];
  for (let count = 1; scanner.nextLine(); count++) {
    if (count < headerLines) continue;
    lines[scanner.line - 1] = scanner.rest.replace(/(#|\/\/).*/, '').replace(/;|,(?!\d)/g, ' ');
    body.push(scanner.line - 1);
  }
  if (body.length < height)
    throw new Refusal({
      code: 'cutShort',
      what: 'rows',
      declared: height,
      found: body.length,
      line: scanner.line,
    });
  if (body.length > height + 1)
    throw new Refusal({ code: 'leftOver', line: body[height + 1] + 1, text: lines[body[height + 1]][0] });
  const costLine = /[^\s01]|\d\d/.test(lines[body[body.length - 1]]) ? body[body.length - 1] : body[0];
  const hasCosts = body.length > height;
  if (hasCosts) lines[costLine] = `Cost ${lines[costLine]}`;
  return {
    text: lines.join('\n'),
    // With one or two rows, 1s and 0s could also be row numbers.
    fit: Math.min(width, height) > 2 ? FIT.convincing : FIT.likely,
    warnings: isReversed && !hasCosts ? [{ code: 'listsAreRows' }] : [],
  };
}

/** What a line is usually taken for, in a matrix that could as well be read the other way round. */
export function usualLines(text: string): Side | undefined {
  const spaced = withSpacedDigits(text);
  if (!/^[01 \t,;]{3,}$/m.test(spaced.slice(0, SAMPLE_CHARACTERS))) return undefined;
  const sizes = sizesAbove(spaced);
  if (sizes?.hasCosts) return undefined;
  // Under `m n`, n strings of m digits are sets.
  if (sizes?.isReversed) return spaced === text ? 'rows' : 'columns';
  return spaced !== text && (!sizes || sizes.width === sizes.height) ? 'rows' : undefined;
}

export function asCells(written: string): Cells {
  const text = withSpacedDigits(written);
  const cells: Cells = unbracketed(text) ?? withoutSizes(text) ?? matrixInProgram(text) ?? { text };
  const isCalledSets =
    /^\s*(sub)?(sets|conjuntos) ?= ?[\w.(]{0,20}\[/im.test(text.slice(0, 2000)) &&
    !cells.text.includes('Cost');
  return isCalledSets ? { ...cells, warnings: [...(cells.warnings ?? []), { code: 'listsAreRows' }] } : cells;
}

/** For format detection, so it must not throw. */
export const cellsToSample = (text: string) =>
  (unbracketed(text) ?? matrixInProgram(text))?.text ?? withSpacedDigits(text);
