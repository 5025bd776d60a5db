import { wrap } from '../core/wrap';
import { cellText, numericColumns, type Table } from './table';

const SPELLINGS: Record<string, string | undefined> = {
  ...Object.fromEntries([...'&%$#_{}'].map((mark) => [mark, `\\${mark}`])),
  // Braces keep these from pairing into ligatures, or being taken as arguments of the line break before.
  ...Object.fromEntries([..."[]*-'"].map((mark) => [mark, `{${mark}}`])),
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '`': '\\textasciigrave{}',
  '|': '\\textbar{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '−': '$-$',
  '–': '--',
  '—': '---',
  '’': "'",
  '“': '``',
  '”': "''",
  '…': '\\ldots{}',
  '√': '$\\surd$',
  '₁': '$_1$',
  '₂': '$_2$',
  α: '$\\alpha$',
  ρ: '$\\rho$',
  '∞': '$\\infty$',
};

/** In points, on the page that `toLatex` sets up. LaTeX silently cuts off anything wider. */
const PAGE_WIDTH = 730;
const COLUMN_PADDING = 12;
const WIDEST_TEXT = 170;
const WIDEST_LIST = PAGE_WIDTH / 2;
/** A page holds 44 lines and breaks only between rows. Ragged lines may double a row's estimate. */
const MOST_ROW_LINES = 12;
const MOST_HEADING_LINES = 8;

const tidy = (text: string) => text.normalize().replace(/\s+/g, ' ');
const hasGlyph = (character: string) => character in SPELLINGS || /[ -~¡-ÿ]/.test(character);
const codeOf = (character: string) => `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`;
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** pdfLaTeX stops at a character that it has no glyph for, so those beyond Latin-1 are written as their code. */
function escape(text: string): string {
  const spell = (character: string) =>
    hasGlyph(character) ? (SPELLINGS[character] ?? character) : `{[}${codeOf(character)}{]}`;
  // Two commas would pair into a quotation mark.
  return Array.from(text, spell)
    .join('')
    .replace(/,(?=,)/g, ',{}');
}

/** In points, upright or italic; an overestimate. */
function characterWidth(character: string): number {
  if (!hasGlyph(character)) return widthOf(`[${codeOf(character)}]`);
  if (/[ ,.:;'[\]il]/.test(character)) return 3.4;
  if (/[\dacegjorstz()/-]/.test(character)) return 4.9;
  if (/[a-ln-vx-zà-åç-öø-ÿ]/.test(character)) return 5.4;
  if (/[©®…]/.test(character)) return 14;
  return /[A-LN-VX-Z_mw]/.test(character) ? 7.8 : 10.6;
}

const widthOf = (text: string) => sum(Array.from(text, characterWidth));

const cut = (text: string, width: number) => wrap(text, width, widthOf);

/** Paragraphs that are each short enough for a row, and in which a word wider than the line can break. */
function paragraphs(text: string, width: number): string[] {
  const breakable = (word: string) => cut(word, width).map(escape).join('\\allowbreak{}');
  return cut(text, MOST_ROW_LINES * width).map((piece) => piece.trim().split(' ').map(breakable).join(' '));
}

interface Column {
  width: number;
  format: string;
  heading: string;
  /** The full heading, printed below the table if it is too long. */
  note: string[];
  /** For each table row, its text split over one or more printed rows. */
  cells: string[][];
}

/** Headings break at their commas, which keeps the columns narrow. */
function headingOf(text: string, mark: string, alignment: string) {
  const whole = text.split(/(?<=,) /).flatMap((part) => cut(part, WIDEST_TEXT));
  const isTooLong = whole.length > MOST_HEADING_LINES;
  const lines = isTooLong ? [whole[0], `… ${mark}`] : whole;
  const stacked = lines.map(escape).join('\\\\');
  return {
    width: Math.max(...lines.map(widthOf)),
    heading: lines.length > 1 ? `\\shortstack[${alignment}]{${stacked}}` : stacked,
    note: isTooLong ? paragraphs(`${mark} ${text}`, PAGE_WIDTH) : [],
  };
}

const spanOf = (columns: Column[]) => sum(columns.map(({ width }) => width + COLUMN_PADDING));

function columnsOf(table: Table): Column[] {
  const columns: Column[] = [];
  for (const [index, isNumeric] of numericColumns(table).entries()) {
    const alignment = isNumeric ? 'r' : 'l';
    const head = headingOf(tidy(table.head[index]), `(${index + 1})`, alignment);
    const texts = table.rows.map(({ cells }) => tidy(cellText(cells[index])));
    const natural = texts.reduce((widest, text) => Math.max(widest, widthOf(text)), head.width);
    const isList = table.wraps && index === table.head.length - 1;
    const room = isList ? Math.floor(PAGE_WIDTH - spanOf(columns) - COLUMN_PADDING) : 0;
    const wrapsAt = Math.max(WIDEST_TEXT, Math.min(WIDEST_LIST, room));
    const wraps = !isNumeric && natural > wrapsAt;
    columns.push({
      ...head,
      width: wraps ? wrapsAt : natural,
      format: wraps ? `>{\\raggedright\\arraybackslash}p{${wrapsAt}pt}` : alignment,
      cells: texts.map((text) => (wraps ? paragraphs(text, wrapsAt) : [escape(text)])),
    });
  }
  return columns;
}

/** Splits a table that is wider than the page. Each part repeats the columns that name the rows. */
function partsOf(table: Table): Column[][] {
  const columns = columnsOf(table);
  const names = columns.splice(0, numericColumns(table)[1] ? 1 : 2);
  const parts = [[...names]];
  for (const column of columns) {
    const part = parts[parts.length - 1];
    if (spanOf([...part, column]) <= PAGE_WIDTH) part.push(column);
    else parts.push([...names, column]);
  }
  return parts;
}

const line = (cells: string[]) => `${cells.join(' & ')} \\\\`;

function longtable({ rows, notes = [] }: Table, columns: Column[], caption: string): string {
  const head = ['\\toprule', line(columns.map(({ heading }) => heading)), '\\midrule'];
  const body = rows.flatMap(({ isAside, isTotal }, row) => {
    const styled = (text = '') => (isAside && text ? `\\textit{${text}}` : text);
    const length = Math.max(...columns.map(({ cells }) => cells[row].length));
    const rule = isTotal && !rows[row - 1]?.isTotal ? ['\\midrule'] : [];
    return [
      ...rule,
      ...Array.from({ length }, (_, piece) => line(columns.map(({ cells }) => styled(cells[row][piece])))),
    ];
  });
  const below = [
    ...columns.flatMap(({ note }) => note),
    ...notes.flatMap((note) => paragraphs(tidy(note), PAGE_WIDTH)),
  ];
  return [
    `\\begin{longtable}{${columns.map(({ format }) => format).join('')}}`,
    `\\caption{${escape(tidy(caption))}} \\\\`,
    ...head,
    '\\endfirsthead',
    ...head,
    '\\endhead',
    ...body,
    '\\bottomrule',
    '\\end{longtable}',
    ...below.map((paragraph) => `{\\raggedright ${paragraph}\\par}`),
    '',
  ].join('\n');
}

const longtables = (table: Table) =>
  partsOf(table).map((columns, index, { length }) =>
    longtable(table, columns, length > 1 ? `${table.title} (${index + 1}/${length})` : table.title),
  );

/** A whole document, from which single tables can be copied. */
export const toLatex = (tables: Table[]) =>
  [
    '\\documentclass{article}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage[utf8]{inputenc}',
    '\\usepackage[a4paper,landscape,margin=2cm]{geometry}',
    '\\usepackage{array,booktabs,longtable}',
    '\\begin{document}',
    '\\small',
    '',
    ...tables.flatMap(longtables),
    '\\end{document}',
    '',
  ].join('\n');
