import { indices } from '../../core/numbers';
import type { Format, Reading } from '../format';
import { CostList } from '../parts/cost-list';
import { assemble, NumberedLists } from '../parts/lists';
import { enforceLimit, Refusal, type Warning } from '../problems';
import { checkedSize, paceProblemOf, scanPastPace } from './header';

function read(text: string): Reading {
  const scanner = scanPastPace(text);
  scanner.requireWord('rowCount');
  const count = checkedSize('rows', scanner.requireWhole('rowCount'), scanner.at);
  scanner.requireWord('count');
  const declared = scanner.requireWhole('count');
  const edges = new NumberedLists('rows', count, 1);
  for (;;) {
    if (scanner.nextWord()) throw new Refusal({ code: 'leftOver', ...scanner.at });
    if (!scanner.nextLine()) break;
    for (let end = 0; end < 2; end++) {
      scanner.requireWord('vertex');
      if (edges.length === declared) throw new Refusal({ code: 'leftOver', ...scanner.at });
      edges.addWord(scanner);
    }
    edges.endList();
  }
  if (edges.length < declared)
    throw new Refusal({ code: 'cutShort', what: 'edges', declared, found: edges.length, line: scanner.line });

  const warnings: Warning[] = [];
  const { items: ends, labels } = edges.finish(warnings);
  const start = new Int32Array(count + 1).fill(1, 1);
  for (const vertex of ends) start[vertex + 1]++;
  for (const vertex of indices(count)) start[vertex + 1] += start[vertex];
  enforceLimit('nonzeros', start[count]);
  const items = new Int32Array(start[count]);
  const next = start.slice();
  const costs = new CostList();
  for (const vertex of indices(count)) {
    items[next[vertex]++] = vertex;
    costs.add('1', 1);
  }
  ends.forEach((vertex, p) => (items[next[vertex]++] = ends[p ^ 1]));
  const parts = {
    rowCount: count,
    columns: { start, items },
    costs,
    rowLabels: labels,
    columnLabels: labels,
  };
  return { instance: assemble(parts, warnings), warnings };
}

/** PACE's `p ds n m` and an edge per line. A vertex covers itself and its neighbours. */
export const dominating: Format = { likeness: (text) => Number(paceProblemOf(text) === 'ds'), read };
