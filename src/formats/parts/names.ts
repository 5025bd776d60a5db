import { labelsFrom, type Labels } from '../../core/labels';
import { excerpt, Refusal, type Warning } from '../problems';

const SUMMARY_NAME =
  /^(total|totals|totais|sum|soma|count|average|mean|m[eé]dia|selected|selecionad[oa]s?|chosen|decision|decis[aã]o|[lr]hs|required|requirement|demand|demanda|population|popula[cç][aã]o)\??$/i;

export function noteSummary(name: string, line: number, warnings: Warning[]): void {
  if (SUMMARY_NAME.test(name)) warnings.push({ code: 'mayBeSummary', line, text: name });
}

/** The names of rows or columns, each allowed once. One that is left blank gets its number. */
export class Names {
  private readonly lines = new Map<string, number>();

  constructor(private readonly what: 'rows' | 'columns') {}

  get length(): number {
    return this.lines.size;
  }

  add(given: string, line: number): void {
    const name = given || String(this.length + 1);
    const firstLine = this.lines.get(name);
    if (firstLine !== undefined)
      throw new Refusal({ code: 'repeated', what: this.what, line, firstLine, text: excerpt(name) });
    this.lines.set(name, line);
  }

  labels(): Labels {
    return labelsFrom([...this.lines.keys()]);
  }
}
