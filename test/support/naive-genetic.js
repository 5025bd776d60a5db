// The oracle for the genetic algorithm, as docs/algorithms.md words it. It shares only the random draws with the product.
import { RandomStream } from '../../src/core/random';
import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { naiveModel } from './naive';

const keyOf = (cover) => String(cover.toSorted((a, b) => a - b));

function inRandomOrder(items, random) {
  const urn = [...items];
  return items.map(() => {
    const position = random.below(urn.length);
    const item = urn[position];
    urn[position] = urn.at(-1);
    urn.pop();
    return item;
  });
}

/** Each episode's steps, and the covers of the population after it. */
export function naiveGenetic(instance, changes) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const { lists, costs, costOf, uncovered, gains, iterate } = naiveModel(instance);
  const byCost = (covers) => covers.toSorted((a, b) => costOf(a) - costOf(b));
  const memberOf = (cover) => ({ cover, cost: costOf(cover) });

  function drop(start, random, steps) {
    return inRandomOrder(start, random).reduce((cover, column) => {
      const without = cover.filter((other) => other !== column);
      if (uncovered(without) > 0) return cover;
      steps.push({ kind: 'prune', column });
      return without;
    }, start);
  }

  function completeAndDrop(start, random, steps) {
    const cover = [...start];
    const isOpen = (row) => !cover.some((column) => lists[column].includes(row));
    const open = Array.from({ length: instance.rowCount }, (_, row) => row).filter(isOpen);
    for (const row of inRandomOrder(open, random)) {
      if (!isOpen(row)) continue;
      const k = gains(cover);
      const offered = [...lists.keys()].filter((column) => lists[column].includes(row));
      const [column] = offered.toSorted((a, b) => costs[a] * k[b] - costs[b] * k[a]);
      steps.push({ kind: 'row', row }, { kind: 'pick', column, gain: k[column] });
      cover.push(column);
    }
    return drop(cover, random, steps);
  }

  function firstEpisode() {
    const wanted = settings.population ?? 100;
    const built = new Map();
    for (let attempt = 0, lastNew = 0; built.size < wanted && attempt - lastNew <= 500; attempt++) {
      const steps = [];
      const cover = completeAndDrop([], new RandomStream(settings.seed, 0, -attempt), steps);
      if (built.has(keyOf(cover))) continue;
      built.set(keyOf(cover), { cover, steps });
      lastNew = attempt;
    }
    const all = byCost([...built.values()].map(({ cover }) => cover));
    const size =
      settings.population === null && all.length < wanted ? Math.max(4, Math.ceil(all.length / 2)) : wanted;
    const population = all.slice(-size);
    const kept = [...built.values()].filter(({ cover }) => population.includes(cover));
    const joins = kept.map(({ cover }) => ({ kind: 'join', member: memberOf(cover) }));
    return { steps: [{ kind: 'start' }, ...kept[0].steps, ...joins], population };
  }

  function childOf(population, random) {
    const steps = [];
    const [a, b] = [0, 1].map((parent) => {
      const one = random.below(population.length);
      const others = [...population.slice(one + 1), ...population.slice(0, one)];
      const other = others[random.below(others.length)] ?? population[one];
      const [winner, loser] = population.filter((cover) => cover === population[one] || cover === other);
      steps.push({
        kind: 'tournament',
        parent,
        member: memberOf(winner),
        loser: population.indexOf(loser ?? winner),
      });
      return winner;
    });
    let cover = a.filter((column) => b.includes(column));
    steps.push({ kind: 'inherit', from: 'both', columns: cover });
    const followsA = costOf(a) + costOf(b) > 0 ? costOf(b) / (costOf(a) + costOf(b)) : 0.5;
    for (const [from, [own, other, chance]] of [
      [a, b, followsA],
      [b, a, 1 - followsA],
    ].entries()) {
      const offered = own.filter((column) => !other.includes(column));
      const columns = offered.filter(() => settings.crossover === 'union' || random.fraction() < chance);
      if (offered.length > 0) steps.push({ kind: 'inherit', from, columns, offered: offered.length });
      cover = [...cover, ...columns];
    }
    cover = completeAndDrop(cover, random, steps);

    const isMutant = random.fraction() < settings.mutation;
    const count = isMutant ? Math.min(random.between(1, cover.length), lists.length - cover.length) : 0;
    const mutant = new Set(cover);
    while (mutant.size < cover.length + count) mutant.add(random.below(lists.length));
    if (settings.mutation > 0)
      steps.push({ kind: 'mutate', isMutant, columns: [...mutant].slice(cover.length) });
    if (count > 0) cover = drop([...mutant], random, steps);

    for (let round = 0; round < settings.localSearch; round++) {
      const result = iterate(cover, settings, random, []);
      const isKept = costOf(result.cover) < costOf(cover);
      steps.push(...result.steps, {
        kind: 'verdict',
        outcome: isKept ? 'kept' : 'undone',
        tried: costOf(result.cover),
      });
      if (isKept) cover = result.cover;
    }

    const worst = costOf(population.at(-1));
    const twin = population.map(keyOf).indexOf(keyOf(cover));
    const outcome = twin >= 0 ? 'twin' : costOf(cover) < worst ? 'replaces' : 'worse';
    steps.push({ kind: 'replace', outcome, member: memberOf(cover), worst, twin });
    return {
      steps,
      population: outcome === 'replaces' ? byCost([...population.slice(0, -1), cover]) : population,
    };
  }

  const episodes = [firstEpisode()];
  for (let child = 1; child <= settings.iterations; child++)
    episodes.push(childOf(episodes.at(-1).population, new RandomStream(settings.seed, 0, child)));
  return episodes;
}
