import { Growable } from '../../core/growable';
import { labelsFrom, type Labels } from '../../core/labels';
import type { Reading } from '../format';
import { CostList } from '../parts/cost-list';
import { assemble, type SparseLists } from '../parts/lists';
import { measureText } from '../places/measures';
import { enforceLimit, excerpt, Refusal, type ModelFault, type Warning } from '../problems';

export const otherModel = (fault: ModelFault, name = '') =>
  new Refusal({ code: 'otherModel', fault, name: excerpt(name) });

/** Solvers write a number this large for "no bound". */
const UNBOUNDED = 1e20;

export interface Variable {
  index: number;
  name: string;
  isInteger: boolean;
  cost?: number;
  costLine?: number;
}

export interface Constraint {
  name: string;
  lower: number;
  upper: number;
}

/** The export puts `x_` or `r_` before each name. */
function labelsOf(names: string[], prefix: string): Labels {
  const bare = names.every((name) => name.startsWith(prefix) && name !== prefix)
    ? names.map((name) => name.slice(prefix.length))
    : names;
  return new Set(bare).size === bare.length ? labelsFrom(bare) : { first: 1 };
}

/** In a covering constraint, each variable alone is enough to satisfy it. */
const isAtLeast = ({ lower, upper }: Constraint) => lower > 0 && lower < UNBOUNDED && upper >= UNBOUNDED;
const isAtMost = ({ lower, upper }: Constraint) => upper < 0 && upper > -UNBOUNDED && lower <= -UNBOUNDED;

/** A linear model as its file states it. It becomes an instance only if it is a set-covering problem. */
export class Model {
  readonly variables = new Map<string, Variable>();
  readonly constraints: Constraint[] = [];
  readonly warnings: Warning[] = [];
  maximises = false;
  private readonly rows = new Growable(Int32Array);
  private readonly columns = new Growable(Int32Array);
  private readonly values = new Growable(Float64Array);

  /** The variable of this name, which is added if it is new. */
  variable(name: string): Variable {
    const known = this.variables.get(name);
    if (known) return known;
    const added = { index: this.variables.size, name, isInteger: false };
    enforceLimit('columns', this.variables.set(name, added).size);
    return added;
  }

  /** Returns its row. */
  addConstraint(constraint: Constraint): number {
    enforceLimit('rows', this.constraints.push(constraint));
    return this.constraints.length - 1;
  }

  addTerm(row: number, { index }: Variable, value: number): void {
    if (value === 0) return;
    enforceLimit('nonzeros', this.rows.length + 1);
    this.rows.push(row);
    this.columns.push(index);
    this.values.push(value);
  }

  /** Of two costs, solvers take the first, the last or the sum. */
  setCost(variable: Variable, cost: number, line: number): void {
    if (variable.cost !== undefined) throw otherModel('twoCosts', variable.name);
    variable.cost = cost;
    variable.costLine = line;
  }

  reading(format: 'lp' | 'mps', labelFor = (name: string) => name): Reading {
    const { constraints, warnings } = this;
    const variables = [...this.variables.values()];
    if (constraints.length === 0 || variables.length === 0) throw new Refusal({ code: 'badModel', format });
    if (this.maximises && variables.some(({ cost = 0 }) => cost > 0)) throw otherModel('maximises');
    this.checkConstraints();
    const costs = new CostList();
    for (const { name, isInteger, cost = 0, costLine = 1 } of variables) {
      // General integers are allowed, since a cheapest cover never needs a value above 1.
      if (!isInteger) throw otherModel('notBinary', name);
      if (!Number.isFinite(cost) || (cost < 0 && !this.maximises)) throw otherModel('negativeCost', name);
      costs.add(measureText(Math.abs(cost)), costLine);
    }
    const names = (named: { name: string }[]) => named.map(({ name }) => labelFor(name));
    const parts = {
      rowCount: constraints.length,
      columns: this.listsByColumn(),
      costs,
      rowLabels: labelsOf(names(constraints), 'r_'),
      columnLabels: labelsOf(names(variables), 'x_'),
    };
    return { instance: assemble(parts, warnings), warnings };
  }

  private checkConstraints(): void {
    const { constraints } = this;
    const faulty = new Set(constraints.filter((row) => !isAtLeast(row) && !isAtMost(row)));
    this.values.view().forEach((value, p) => {
      const row = constraints[this.rows.data[p]];
      if (!(isAtLeast(row) ? value >= row.lower : value <= row.upper)) faulty.add(row);
    });
    const first = constraints.find((row) => faulty.has(row));
    if (first) throw otherModel('notCovering', first.name);
  }

  private listsByColumn(): SparseLists {
    const columns = this.columns.view();
    const start = new Int32Array(this.variables.size + 1);
    for (const column of columns) start[column + 1]++;
    for (let column = 1; column < start.length; column++) start[column] += start[column - 1];
    const next = start.slice();
    const items = new Int32Array(columns.length);
    columns.forEach((column, p) => (items[next[column]++] = this.rows.data[p]));
    return { start, items };
  }
}

/** Each bound is checked alone, because solvers disagree on which of two bounds holds. */
export function checkBounds(name: string, { lower = 0, upper = 1 }): void {
  if (lower !== 0 || upper < 1) throw otherModel('bounded', name);
}
