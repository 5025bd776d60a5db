import { Scanner } from '../parts/scanner';
import { excerpt, Refusal, type Side } from '../problems';
import { checkedSize, MOST_TITLE_LINES, type HeaderReader } from './header';

const NUMBER_OF = String.raw`(?:(?:n[uú]mero|number|num|no|n[º°]?|qtde?)\.?[ _]*(?:de|of)?[ _]*)?`;
const LABEL = new RegExp(
  String.raw`"?${NUMBER_OF}(?:(linhas?|rows?|lines?|element[o]?s?|m(?=\s*[:=]))|n(?=\s*[:=])|colunas?|columns?|cols?|conjuntos?|sets?)"?` +
    String.raw`[\s:=;,]*([-+]?\d[^\s;,]*(?:,\d+)*)[\s;,]*`,
  'giuy',
);
const LONGEST_LABEL_LINE = 200;

type Labelled = Partial<Record<Side, { line: number; text: string }>>;

/** Finds the two sizes, in either order, under any title, and leaves the scanner on the last of them. */
export function findLabels(scanner: Scanner): Labelled {
  const found: Labelled = {};
  for (
    let seen = 0;
    seen < MOST_TITLE_LINES && !(found.rows && found.columns) && scanner.nextLine();
    seen++
  ) {
    const line = scanner.rest.slice(0, LONGEST_LABEL_LINE).replace(/(#|\/\/|\().*|\b(dados|data)\W*$/i, '');
    const labels = [...line.matchAll(LABEL)];
    if (labels.reduce((length, label) => length + label[0].length, 0) < line.length) continue;
    for (const [, isRows, size] of labels) {
      found[isRows ? 'rows' : 'columns'] = { line: scanner.line, text: excerpt(size) };
    }
  }
  return found;
}

/** Saved as CSV, the file has commas between its cells, and quotes around a decimal comma. */
const withoutCsvCommas = (text: string) =>
  /^"?\p{L}+"?,\d/mu.test(text.slice(0, 2000))
    ? text.replace(/"([^"\n]*)"|,/g, (_, quoted?: string) => quoted ?? ';')
    : text;

/** `LINHAS m` and `COLUNAS n`, however they are worded. */
export const labelledSizes: HeaderReader = (text) => {
  const scanner = new Scanner(withoutCsvCommas(text));
  const found = findLabels(scanner);
  const size = (what: Side) => {
    const at = found[what];
    if (!at)
      throw new Refusal({ code: 'missingLabel', what, line: (found.rows ?? found.columns)?.line ?? 1 });
    if (!/^(\d+…?|[1-9]\d{0,2}([.,]\d{3})+)$/.test(at.text)) {
      throw new Refusal({ code: 'notWhole', expected: what === 'rows' ? 'rowCount' : 'columnCount', ...at });
    }
    return checkedSize(what, Number(at.text.replace(/\D/g, '')), at);
  };
  return { rows: size('rows'), columns: size('columns'), line: scanner.line, scanner };
};
