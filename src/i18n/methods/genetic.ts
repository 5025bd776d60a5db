import { eventIn } from '../../solvers/genetic/events';
import { populationAt } from '../../solvers/genetic/view';
import type { Frame } from '../../trace/frame';
import type { BreedingWords } from '../en/methods/genetic-steps';
import type { EventQuestion } from '../method-words';
import { numberFormats } from '../numbers';
import { joined, type Sentence } from '../sentence';

/** Puts the genetic algorithm's events into one language's words. */
export const breedingNarrator = (words: BreedingWords, numbers: ReturnType<typeof numberFormats>) => ({
  position({ episode: { run, iteration }, past, opening }: Frame): string {
    const search = opening.kind === 'draw' ? past.filter(({ kind }) => kind === 'draw').length : 0;
    return words.position({ child: iteration, children: run.schedule.iterations, search });
  },

  questions: {
    tournament: {
      name: words.questions.tournament.name,
      ask(frame: Frame): EventQuestion {
        const { parents, losers } = populationAt(frame);
        const [winner, loser] = [parents[parents.length - 1], losers[losers.length - 1]];
        // In order of age, which is no hint.
        const drawn = [...new Set([winner, loser])].toSorted((a, b) => a.born - b.born);
        return {
          question: words.questions.tournament.question(parents.length - 1),
          options: drawn.map(({ cost, cover }) => ({
            ...words.questions.tournament.option(numbers.cost(frame.instance, cost), cover.length),
            isRight: cost === winner.cost,
          })),
        };
      },
    },
    replace: {
      name: words.questions.replace.name,
      ask({ instance, step, cost }: Frame): EventQuestion | undefined {
        const event = eventIn(step);
        if (event?.kind !== 'replace') return undefined;
        const { question, options } = words.questions.replace;
        return {
          question: question(numbers.cost(instance, cost), numbers.cost(instance, event.worst)),
          options: (['replaces', 'worse', 'twin'] as const).map((outcome) => ({
            ...options[outcome],
            isRight: outcome === event.outcome || (outcome === 'worse' && cost >= event.worst),
          })),
        };
      },
    },
  },

  event(frame: Frame): Sentence {
    const { instance, episode } = frame;
    const { members, parents, losers } = populationAt(frame);
    const price = (cost: number) => numbers.cost(instance, cost);
    const cost = price(frame.cost);
    const event = eventIn(frame.step);
    switch (event?.kind) {
      case 'join':
        return joined([
          words.joined({ number: members.length, columns: frame.cover.length, cost }),
          event.end ? words.complete({ ...event.end, size: members.length }) : [],
        ]);
      case 'tournament':
        return words.tournament({
          parent: event.parent,
          cost,
          other: members.length > 1 ? price(losers[event.parent].cost) : undefined,
          isAgain: event.parent === 1 && parents[0] === parents[1],
        });
      case 'inherit': {
        const taken = event.columns.length;
        if (event.from === 'both') return words.shared(taken, parents[0] === parents[1]);
        const chance = episode.run.settings.crossover === 'fusion' ? numbers.share(event.chance) : undefined;
        return words.inherited({ parent: event.from, taken, offered: event.offered, chance, cost });
      }
      case 'mutate':
        return event.isMutant
          ? words.mutated(event.columns.length, cost)
          : words.unmutated(numbers.exactPercent(100 * episode.run.settings.mutation));
      case 'replace':
        return words[event.outcome]({
          cost,
          worst: price(event.worst),
          isRecord: frame.cost < (episode.state?.cost ?? 0),
        });
      case undefined:
        return [];
    }
  },
});
