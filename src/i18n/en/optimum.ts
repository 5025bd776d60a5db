import type { Finder } from '../../solvers/steps';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';

const finders: Record<Finder, string> = {
  greedy: 'Greedy',
  lagrangian: 'Greedy with Lagrangian costs',
  diving: 'A dive',
  weighting: 'Row weighting',
  highs: 'HiGHS',
};

export const optimum = ({ columns }: Nouns) => ({
  found: (facts: { finder: Finder; columns: number; cost: string }) =>
    say`${finders[facts.finder]} found a cover of ${toned('cover', columns(facts.columns))} that costs ${strong(facts.cost)}.`,
  proven: ({ cost }: { cost: string }) =>
    say`${toned('added', 'Proven optimal')}: no cover costs less than ${strong(cost)}.`,
  between: ({ cost, bound }: { cost: string; bound: string }) =>
    say`The best cover found costs ${strong(cost)}, and none can cost less than ${strong(bound)}. Optimality is not proven.`,
  highsFailed: (detail: string) => `HiGHS failed (${detail.slice(0, 60)}); the best cover is kept.`,
  tooFine: 'The costs have too many digits for a safe proof; round them to get one.',
  seeking: 'The search goes on, until a proof or the time limit. Stopping it keeps the best cover.',
  starting: say`Looking for the optimum…`,
  figures: {
    best: 'best found',
    bound: 'lower bound',
    heuristic: (cost: string) => `heuristic: ${cost}`,
    open: (percent: string) => `${percent} apart`,
  },
  chart: 'Best cost and lower bound over time',
  phases: {
    auto: 'Searching with auto',
    exact: 'Proving with HiGHS',
    proven: 'Proven optimal',
    ended: 'Not proven',
  },
  stop: 'Stop searching',
  again: 'Search again',
  overlay: (shared: number, heuristic: number, excess: string) =>
    `The picture compares this cover with the heuristic’s, which costs ${excess} more. They share ${shared} of its ${columns(heuristic)}.`,
});
