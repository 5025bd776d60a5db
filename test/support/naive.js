// The oracle: the algorithms as docs/algorithms.md words them, with no counts kept and no short cuts.
// It shares only the random draws with the product.
import { RandomStream } from '../../src/core/random';
import { functionPicker } from '../../src/solvers/construct/scores';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { listsOf } from './instances';

const sum = (values) => values.reduce((total, value) => total + value, 0);

export function naiveModel(instance) {
  const lists = listsOf(instance);
  const columns = [...lists.keys()];
  const costs = [...instance.costs];
  const scale = 10 ** instance.costDecimals;
  const coveredBy = (cover) => new Set(cover.flatMap((column) => lists[column]));
  const uncovered = (cover) => instance.rowCount - coveredBy(cover).size;
  const costOf = (cover) => sum(cover.map((column) => costs[column]));
  function gains(cover) {
    const covered = coveredBy(cover);
    return lists.map((rows) => rows.filter((row) => !covered.has(row)).length);
  }

  function score(rule, column, k) {
    const c = costs[column] / scale;
    if (k === 1 && /log|ln/.test(rule)) return Infinity;
    const formulas = {
      c,
      'c/k': c / k,
      'c/log2k': c / Math.log2(k),
      'c/klog2k': c / (k * Math.log2(k)),
      'c/klnk': c / (k * Math.log(k)),
      'c/k2': c / k ** 2,
      'sqrtc/k2': Math.sqrt(c) / k ** 2,
      coverage: -k,
      'c/size': c / lists[column].length,
    };
    return formulas[rule];
  }

  /** Orders columns by score; those with k = 0 come last. On test instances, scores this close are equal. */
  function byScore(ruleOf, k) {
    return (a, b) => {
      if (k[a] === 0 || k[b] === 0) return (k[a] === 0) - (k[b] === 0);
      const [x, y] = [a, b].map((column) => score(ruleOf(column), column, k[column]));
      if (x === Infinity && y === Infinity) return costs[a] - costs[b];
      return Math.abs(x - y) < 1e-11 ? 0 : x - y;
    };
  }

  /** The columns of the start list that the instance has. Only the first restart begins with them. */
  function givenIn({ start, restart }) {
    const labels = restart === 0 && start ? start.split(', ') : [];
    return labels.map((label) => label - instance.columnLabels.first).filter((column) => column in lists);
  }

  function constructByRandomRows(rule) {
    const random = new RandomStream(rule.seed, rule.restart);
    const result = { cover: givenIn(rule), steps: [{ kind: 'start' }], drawnFrom: [] };
    const urn = [...Array(instance.rowCount).keys()].filter((row) => !coveredBy(result.cover).has(row));
    while (uncovered(result.cover) > 0) {
      const position = random.below(urn.length);
      const row = urn[position];
      urn[position] = urn.at(-1);
      urn.pop();
      if (coveredBy(result.cover).has(row)) continue;
      const list = columns.filter((column) => lists[column].includes(row));
      const column = list[random.below(list.length)];
      result.drawnFrom.push(list);
      result.steps.push({ kind: 'row', row }, { kind: 'pick', column, gain: gains(result.cover)[column] });
      result.cover.push(column);
    }
    return result;
  }

  function construct(rule) {
    if (rule.function === 'random-row') return constructByRandomRows(rule);
    const random = new RandomStream(rule.seed, rule.restart);
    const functionOf = functionPicker(rule);
    const isFrozen = rule.ties === 'ranked' && rule.function === 'coverage';
    const base = isFrozen ? construct({ ...rule, function: 'c/k', start: null }).list : columns;
    const result = { cover: [], steps: [{ kind: 'start' }], list: base };
    const given = givenIn(rule);
    while (result.cover.length < given.length || uncovered(result.cover) > 0) {
      const k = gains(result.cover);
      const order = byScore((column) => functionOf(result.cover.length, column), k);
      const list = (rule.ties === 'ranked' && !isFrozen ? result.list : base).toSorted(order);
      result.list = list;
      // A given column takes a round too, in which the list is sorted but nothing is picked.
      if (result.cover.length < given.length) {
        result.cover.push(given[result.cover.length]);
        continue;
      }
      const tied = list.filter((column) => order(column, list[0]) === 0);
      const column = tied[rule.ties === 'random' ? random.below(tied.length) : 0];
      result.cover.push(column);
      result.steps.push({ kind: 'pick', column, gain: k[column] });
    }
    return result;
  }

  function constructAtRandom(rule) {
    if (rule.function === 'random-row') return constructByRandomRows(rule);
    const random = new RandomStream(rule.seed, rule.restart);
    const functionOf = functionPicker(rule);
    const result = { cover: givenIn(rule), steps: [{ kind: 'start' }], drawnFrom: [] };
    while (uncovered(result.cover) > 0) {
      const k = gains(result.cover);
      const helping = columns.filter((column) => k[column] > 0);
      const scoreOf = (column) => score(functionOf(result.cover.length, column), column, k[column]);
      const finite = helping.filter((column) => scoreOf(column) < Infinity);
      const [pool, valueOf] = finite.length > 0 ? [finite, scoreOf] : [helping, (column) => costs[column]];
      const [lowest, highest] = [Math.min(...pool.map(valueOf)), Math.max(...pool.map(valueOf))];
      const list = pool.filter(
        (column) => valueOf(column) <= lowest + rule.alpha * (highest - lowest) + 1e-11,
      );
      const column = list[random.below(list.length)];
      result.drawnFrom.push(list);
      result.cover.push(column);
      result.steps.push({ kind: 'pick', column, gain: k[column] });
    }
    return result;
  }

  /** The field for one repair pick. */
  function field(cover, isAllowed, tolerance) {
    const k = gains(cover);
    const eligible = columns.filter((column) => k[column] > 0 && isAllowed(column));
    const [low] = eligible.toSorted((a, b) => costs[a] * k[b] - costs[b] * k[a]);
    const candidates = eligible.filter(
      (column) =>
        tolerance === 'all' || 100 * costs[column] * k[low] <= (100 + tolerance) * costs[low] * k[column],
    );
    const [best] = candidates.toSorted((a, b) => k[b] - k[a] || lists[b].length - lists[a].length);
    return { k, eligible, candidates, first: candidates[0], best };
  }

  const mostExpensiveFirst = (cover) => cover.toReversed().toSorted((a, b) => costs[b] - costs[a]);

  function dropRedundant(cover, steps, order = cover.toReversed()) {
    let kept = cover;
    for (const column of order) {
      const without = kept.filter((other) => other !== column);
      if (uncovered(without) > 0) continue;
      kept = without;
      steps.push({ kind: 'prune', column });
    }
    return kept;
  }

  function iterate(start, settings, random, picks) {
    const [rho1, rho2] = ['rho1', 'rho2'].map((rho) =>
      random.between(Math.round(1000 * settings[`${rho}Min`]), Math.round(1000 * settings[`${rho}Max`])),
    );
    const removals = Math.min(start.length, settings.drop ?? Math.ceil((rho1 * start.length) / 1000));
    const highestCost = Math.max(...start.map((column) => costs[column]));
    const cap = Math.ceil((rho2 * highestCost) / (1000 * scale)) * scale;
    const steps = [
      {
        kind: 'draw',
        rho1: settings.drop ? null : rho1 / 1000,
        rho2: rho2 / 1000,
        removals,
        highestCost,
        cap,
      },
    ];
    const urn = [...start];
    let cover = start;
    for (let count = 0; count < removals; count++) {
      const position = random.below(urn.length);
      const column = urn[position];
      urn[position] = urn.at(-1);
      urn.pop();
      cover = cover.filter((other) => other !== column);
      steps.push({ kind: 'remove', column });
    }
    return repair(cover, cap, settings, steps, picks);
  }

  function repair(holed, cap, settings, steps = [], picks = []) {
    let cover = holed;
    while (uncovered(cover) > 0) {
      const capped = field(cover, (column) => costs[column] <= cap, settings.tolerance);
      const capIgnored = capped.eligible.length === 0;
      const pick = capIgnored ? field(cover, () => true, settings.tolerance) : capped;
      const column = pick[settings.improvement];
      picks.push({ ...pick, step: steps.length });
      cover = [...cover, column];
      steps.push({ kind: 'add', column, gain: pick.k[column], capIgnored });
    }
    cover = dropRedundant(cover, steps);
    return { cover, steps };
  }

  /** Every episode of a construction, search, GRASP or annealing run, and the cheapest cover that it held. */
  function search(changes) {
    const settings = { ...DEFAULT_SETTINGS, ...changes };
    const side = Math.ceil(Math.sqrt(settings.iterations));
    const rest = (given) => (given === null ? side : Math.ceil(settings.iterations / given));
    const split = [
      settings.restarts ?? rest(settings.restartIterations),
      settings.restartIterations ?? rest(settings.restarts),
    ];
    const [restarts, iterations] = {
      construct: [1, 0],
      search: split,
      grasp: split,
      anneal: [1, settings.iterations],
    }[settings.algorithm];
    const episodes = [];
    for (let restart = 0; restart < restarts; restart++) {
      const rule = restart > 0 && settings.restartsUse === 'random' ? 'random' : settings.function;
      const built =
        settings.algorithm === 'grasp'
          ? constructAtRandom({ ...settings, restart })
          : construct({ ...settings, function: rule, restart });
      let { cover } = built;
      if (settings.algorithm === 'construct' && settings.redundancy === 'drop')
        cover = dropRedundant(cover, built.steps, mostExpensiveFirst(cover));
      episodes.push({ steps: built.steps, cover, picks: [], drawnFrom: built.drawnFrom });
      for (let iteration = 1; iteration <= iterations; iteration++) {
        const random = new RandomStream(settings.seed, restart, iteration);
        const picks = [];
        const result = iterate(cover, settings, random, picks);
        const tried = costOf(result.cover);
        let isKept = tried < costOf(cover);
        if (!isKept && settings.algorithm === 'anneal') {
          const start =
            settings.temperature === null
              ? costOf(built.cover) / built.cover.length / 2
              : settings.temperature * scale;
          const temperature = start * 0.02 ** ((iteration - 1) / Math.max(1, iterations - 1));
          isKept =
            tried === costOf(cover) || random.fraction() < Math.exp((costOf(cover) - tried) / temperature);
        }
        if (isKept) cover = result.cover;
        episodes.push({
          steps: [...result.steps, { kind: 'verdict', outcome: isKept ? 'kept' : 'undone', tried }],
          cover,
          picks,
        });
      }
    }
    const best = episodes.map(({ cover }) => cover).toSorted((a, b) => costOf(a) - costOf(b))[0];
    return { episodes, best };
  }

  const subsets = (items, size) =>
    size === 0
      ? [[]]
      : items.flatMap((item, index) =>
          subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
        );

  /** `scans` receives each cover, and the costs of those of its neighbours that were tried; NaN where there is no repair. */
  function descend(changes, scans = []) {
    const settings = { ...DEFAULT_SETTINGS, ...changes };
    const result = {
      cover: dropRedundant(construct({ ...settings, restart: 0 }).cover, []),
      moves: 0,
      evaluations: 0,
    };
    for (;;) {
      let target = result.cover;
      const removals = subsets(result.cover, Math.min(settings.drop ?? 2, result.cover.length));
      const scan = { now: costOf(result.cover), removals, costs: [] };
      scans.push(scan);
      for (const out of removals) {
        result.evaluations++;
        const cover = result.cover.filter((column) => !out.includes(column));
        const next = () => field(cover, (column) => !out.includes(column), 0).first;
        while (next() !== undefined) cover.push(next());
        scan.costs.push(uncovered(cover) > 0 ? NaN : costOf(dropRedundant(cover, [])));
        if (!(scan.costs.at(-1) < costOf(target))) continue;
        scan.taken = scan.costs.length - 1;
        target = dropRedundant(cover, []);
        if (settings.improvement === 'first') break;
      }
      if (target === result.cover) return result;
      result.cover = target;
      result.moves++;
    }
  }

  return {
    lists,
    costs,
    scale,
    gains,
    uncovered,
    costOf,
    score,
    field,
    repair,
    iterate,
    search,
    descend,
    dropRedundant,
    mostExpensiveFirst,
  };
}
