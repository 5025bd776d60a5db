import { cellText, numericColumns, type Table } from './table';

const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

const escape = (text: string) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$#<>&@]|:(?=\/\/)|(?<=www)\./g, (mark) => ENTITIES[mark] ?? `\\${mark}`);

const line = (cells: string[]) => `| ${cells.join(' | ')} |`;

function section(table: Table): string {
  const rule = numericColumns(table).map((isNumeric) => (isNumeric ? '---:' : '---'));
  const rows = table.rows.map(({ cells }) => line(cells.map(cellText).map(escape)));
  const notes = (table.notes ?? []).flatMap((note) => ['', escape(note)]);
  return [
    `## ${escape(table.title)}`,
    '',
    line(table.head.map(escape)),
    line(rule),
    ...rows,
    ...notes,
    '',
  ].join('\n');
}

export const toMarkdown = (tables: Table[]) => tables.map(section).join('\n');
