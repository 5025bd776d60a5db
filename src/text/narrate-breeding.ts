import type { Messages } from '../i18n/en';
import { joined, type Sentence } from '../i18n/sentence';
import type { BreedingStep } from '../solvers/steps';
import type { Frame } from '../trace/frame';

export function narrateBreeding(
  { breeding, numbers }: Messages,
  frame: Frame,
  step: Exclude<BreedingStep, { kind: 'row' }>,
): Sentence {
  const { instance, episode } = frame;
  const { members = [], parents = [], losers = [] } = frame.brood ?? {};
  const price = (cost: number) => numbers.cost(instance, cost);
  const cost = price(frame.cost);
  switch (step.kind) {
    case 'join':
      return joined([
        breeding.joined({ number: members.length, columns: frame.cover.length, cost }),
        step.end ? breeding.complete({ ...step.end, size: members.length }) : [],
      ]);
    case 'tournament':
      return breeding.tournament({
        parent: step.parent,
        cost,
        other: members.length > 1 ? price(losers[step.parent].cost) : undefined,
        isAgain: step.parent === 1 && parents[0] === parents[1],
      });
    case 'inherit': {
      const taken = step.columns.length;
      if (step.from === 'both') return breeding.shared(taken, parents[0] === parents[1]);
      const isDrawn = episode.run.settings.crossover === 'fusion';
      const chance = isDrawn ? numbers.share(step.chance) : undefined;
      return breeding.inherited({ parent: step.from, taken, offered: step.offered, chance, cost });
    }
    case 'mutate':
      return step.isMutant
        ? breeding.mutated(step.columns.length, cost)
        : breeding.unmutated(numbers.exactPercent(100 * episode.run.settings.mutation));
    case 'replace': {
      const isRecord = frame.cost < (episode.members?.[0].cost ?? Infinity);
      return breeding[step.outcome]({ cost, worst: price(step.worst), isRecord });
    }
  }
}
