import type { Reading } from '../format';
import { excerpt, Refusal, type ModelPart } from '../problems';
import { checkBounds, Model, otherModel } from './model';

const LINEAR_SECTION = /^(ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/i;
/** These may have their value on the same line. */
const SETTING = /^(NAME|OBJSENSE?|OBJNAME)$/i;
const QUADRATIC_SECTION = /^(QUADOBJ|QMATRIX|QSECTION)$/i;
const OTHER_SECTION =
  /^(SOS|SETS|QCMATRIX|CSECTION|INDICATORS|LAZYCONS|USERCUTS|DELAYEDROWS|MODELCUTS|GENCONS|PWL(OBJ|NAM|CON))$/i;
const BOUND_TYPE = /^(UP|LO|FX|FR|MI|PL|BV|LI|UI|SC|SI)$/i;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;
/** In fixed format each field has its own place on the line, so names may hold spaces. */
const FIXED_FIELDS = /^ (..) (.{8}) {2}(.{8}) {2}(.{12}) {3}(.{8}) {2}(.*)$/;
const FIXED_WIDTH = 61;

interface Row {
  type: string;
  line: number;
  /** Undefined for a row of type N, which constrains nothing. */
  index?: number;
  RHS?: number;
  RANGES?: number;
}

const freeFields = (line: string) => line.trim().split(/\s+/);
const fixedFields = (line: string) =>
  FIXED_FIELDS.exec(line.padEnd(FIXED_WIDTH))
    ?.slice(1)
    .map((field) => field.trim())
    .filter(Boolean) ?? freeFields(line);

function limitsOf({ type, RHS: side = 0, RANGES: range }: Row) {
  if (type === 'G') return { lower: side, upper: side + Math.abs(range ?? Infinity) };
  if (type === 'L') return { lower: side - Math.abs(range ?? Infinity), upper: side };
  return { lower: side + Math.min(0, range ?? 0), upper: side + Math.max(0, range ?? 0) };
}

class MpsReader {
  line = 0;
  private readonly model = new Model();
  private readonly rows = new Map<string, Row>();
  private section = '';
  private objective?: Row;
  private objectiveName?: { line: number; text: string };
  private sense?: string;
  private isAmongIntegers = false;

  constructor(private readonly fieldsOf: (line: string) => string[]) {}

  read(text: string): Reading {
    const { model } = this;
    for (const [content] of text.matchAll(/^.*/gm)) {
      this.line++;
      const words = this.fieldsOf(content);
      if (words[0] && !words[0].startsWith('*')) this.readLine(words, /^\s/.test(content));
    }
    // PuLP gives the sense in a comment.
    model.maximises = this.sense ? this.sense === 'MAX' : /^\*SENSE:Maximize/m.test(text);
    if (this.objective?.RHS) throw otherModel('constant');
    for (const row of this.rows.values())
      if (row.index !== undefined) Object.assign(model.constraints[row.index], limitsOf(row));
    return model.reading('mps');
  }

  private unexpected(expected: ModelPart, text: string, line = this.line): Refusal {
    return new Refusal({ code: 'modelSyntax', expected, line, text: excerpt(text) });
  }

  private isHeading([first, ...rest]: string[], isIndented: boolean): boolean {
    if (rest.length > 1 && this.rows.size > 0) return false;
    // A row may be called `name`.
    if (SETTING.test(first)) return !/^name$/i.test(first) || this.section === '' || !isIndented;
    const isKeyword = [LINEAR_SECTION, QUADRATIC_SECTION, OTHER_SECTION].some((name) => name.test(first));
    return isKeyword && (rest.length === 0 || (!isIndented && first.toUpperCase() !== this.section));
  }

  private readLine(words: string[], isIndented: boolean): void {
    const { section } = this;
    const isHeading = this.isHeading(words, isIndented);
    if (section === 'ENDATA') {
      // A remark may follow the end, but no more of the model.
      if (isHeading ? !/^ENDATA$/i.test(words[0]) : BOUND_TYPE.test(words[0]) && isIndented)
        throw new Refusal({ code: 'afterModel', line: this.line, text: excerpt(words.join(' ')) });
    } else if (isHeading) {
      this.section = words[0].toUpperCase();
      if (this.section === 'COLUMNS') this.chooseObjective();
      if (this.section.startsWith('OBJ') && words.length > 1) this.readLine(words.slice(1), true);
    } else if (section === 'COLUMNS') this.readColumn(words);
    else if (section === 'ROWS') this.readRow(words);
    else if (section === 'RHS' || section === 'RANGES') this.readSides(section, words);
    else if (section === 'BOUNDS') this.readBound(words);
    else if (section === 'OBJNAME') this.nameObjective(words.join(' '));
    else if (section.startsWith('OBJSENS') || /^(MAX|MIN)(IMI[SZ]E)?$/i.test(words.join(' ')))
      this.readSense(words.join(' '));
    else if (QUADRATIC_SECTION.test(section)) throw otherModel('quadratic');
    else if (OTHER_SECTION.test(section)) throw otherModel('section', section);
    else if (words.some((word) => /^(OBJSEN|OBJNAME)/i.test(word)))
      throw this.unexpected('section', words.join(' '));
  }

  private readSense(word: string): void {
    const sense = /^(MAX|MIN)(IMI[SZ]E|IMUM)?$/.exec(word.toUpperCase())?.[1];
    if (!sense) throw this.unexpected('sense', word);
    if (sense !== (this.sense ??= sense)) throw otherModel('twoObjectives');
  }

  private nameObjective(text: string): void {
    if (this.objectiveName || (this.objective && this.objective !== this.rows.get(text)))
      throw otherModel('twoObjectives');
    this.objectiveName = { line: this.line, text };
  }

  private chooseObjective(): void {
    const named = this.objectiveName;
    const free = [...this.rows].filter(([name, { type }]) => type === 'N' && (!named || named.text === name));
    if (named && free.length === 0) throw this.unexpected('objectiveRow', named.text, named.line);
    if (this.objective || free.length === 0) return;
    const [[name, row]] = free;
    this.objective = row;
    if (free.length > 1)
      this.model.warnings.push({ code: 'takenAsObjective', line: row.line, text: excerpt(name) });
  }

  private readRow(words: string[]): void {
    const { line } = this;
    const [type, name] = [words[0].toUpperCase(), words[1]];
    if (!/^[NGLE]$/.test(type) || !name || (words.length > 2 && !words[2].startsWith('$')))
      throw this.unexpected('rowType', words.join(' '));
    const firstLine = this.rows.get(name)?.line;
    if (firstLine)
      throw new Refusal({ code: 'repeated', what: 'rows', line, firstLine, text: excerpt(name) });
    const index = type === 'N' ? undefined : this.model.addConstraint({ name, lower: 0, upper: 0 });
    this.rows.set(name, { type, line, index });
  }

  private numberOf(word: string): number {
    if (NUMBER.test(word)) return Number(word.replace(/d/i, 'e'));
    if (INFINITY.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
    throw this.unexpected('number', word);
  }

  /** Reads pairs of a row and a number, up to the end of the line or a comment. */
  private readPairs(
    words: string[],
    from: number,
    onPair: (row: Row, value: number, name: string) => void,
  ): void {
    for (let p = from; p < words.length; p += 2) {
      const row = this.rows.get(words[p]);
      if (!row && p > from && /^[$*]/.test(words[p])) return;
      if (!row) throw this.unexpected('row', words[p]);
      if (p + 1 === words.length) throw this.unexpected('pair', words.join(' '));
      onPair(row, this.numberOf(words[p + 1]), words[p]);
    }
  }

  private readColumn(words: string[]): void {
    const { model } = this;
    if (words.length === 1) throw this.unexpected('section', words[0]);
    if (/^["']?MARKER["']?$/i.test(words.at(-2) ?? '') && !this.rows.has(words[1])) {
      const marker = words[words.length - 1].replace(/["']/g, '').toUpperCase();
      if (marker !== 'INTORG' && marker !== 'INTEND') throw otherModel('section', marker);
      this.isAmongIntegers = marker === 'INTORG';
      return;
    }
    const variable = model.variable(words[0]);
    variable.isInteger ||= this.isAmongIntegers;
    this.readPairs(words, 1, (row, value) => {
      if (row === this.objective) model.setCost(variable, value, this.line);
      else if (row.index !== undefined) model.addTerm(row.index, variable, value);
    });
  }

  private readSides(section: 'RHS' | 'RANGES', words: string[]): void {
    if (words.length === 1) throw this.unexpected('section', words[0]);
    // The name of the vector may be left out.
    const isNamed = words.length % 2 === 1 || !this.rows.has(words[0]);
    this.readPairs(words, Number(isNamed), (row, value, name) => {
      if (value !== (row[section] ??= value)) throw otherModel('twoSides', name);
    });
  }

  private readBound(words: string[]): void {
    const { model } = this;
    const type = words[0].toUpperCase();
    if (!BOUND_TYPE.test(type) || words.length === 1) throw this.unexpected('bound', words.join(' '));
    const hasValue = !/FR|MI|PL|BV/.test(type);
    // The name of the vector may be left out.
    const isUnnamed =
      words.length === 2 ||
      (words.length === 3 && !(model.variables.has(words[2]) && !hasValue) && model.variables.has(words[1]));
    const [name, given, ...extra] = words.slice(isUnnamed ? 1 : 2);
    if (type === 'SC' || type === 'SI') throw otherModel('semiContinuous', name);
    if ((hasValue && given === undefined) || (extra.length > 0 && !/^[$*]/.test(extra[0])))
      throw this.unexpected('bound', words.join(' '));
    const value = hasValue ? this.numberOf(given) : -Infinity;
    if (/LO|LI|FX|FR|MI/.test(type)) checkBounds(name, { lower: value });
    if (/UP|UI|FX/.test(type)) checkBounds(name, { upper: value });
    const variable = model.variable(name);
    variable.isInteger ||= /BV|LI|UI/.test(type);
  }
}

const isSyntaxError = (error: unknown) => error instanceof Refusal && error.problem.code === 'modelSyntax';

/** Reads a covering model in free or fixed MPS format. */
export function readMps(text: string): Reading {
  if (!/^[ \t]*ENDATA/im.test(text)) throw new Refusal({ code: 'badModel', format: 'mps' });
  const [free, fixed] = [new MpsReader(freeFields), new MpsReader(fixedFields)];
  try {
    return free.read(text);
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    try {
      return fixed.read(text);
    } catch (other) {
      // The format that got further is the one that was meant.
      throw fixed.line > free.line ? other : error;
    }
  }
}
