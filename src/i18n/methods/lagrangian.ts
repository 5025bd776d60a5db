import { inFileUnits } from '../../core/cost';
import { labelOf } from '../../core/labels';
import { indices } from '../../core/numbers';
import { eventIn } from '../../solvers/lagrangian/events';
import { directionOf, isProvenBy, LEAST_SHARE, type Relaxation } from '../../solvers/lagrangian/lagrangian';
import { costStep } from '../../solvers/optimum/lagrangian';
import { sumOfPrices } from '../../solvers/parts/prices';
import type { Frame } from '../../trace/frame';
import type { EventQuestion, FinishFacts } from '../method-words';
import type { numberFormats } from '../numbers';
import type { Sentence } from '../sentence';

/** Amounts are already written out. */
export interface PricingWords {
  priced(sum: string): Sentence;
  took(facts: { columns: number; sum: string; overpaid: string; bound: string; isRecord: boolean }): Sentence;
  judged(facts: { cost: string; best: string; isBetter: boolean; isProven: boolean }): Sentence;
  repriced(facts: { rising: number; falling: number; stride: string; isHalved: boolean }): Sentence;
  finish(facts: {
    cost: string;
    bound: string;
    ending: 'proven' | 'settled' | 'limit';
    step: string;
  }): Sentence;
  question: {
    name: string;
    ask(row: string, times: number): Sentence;
    /** Rises, stays and falls. */
    answers: [string, string, string];
  };
  table: Record<'title' | 'before' | 'overpaid' | 'bound' | 'best' | 'share' | 'idea', string>;
}

const stateOf = ({ episode }: Frame) => episode.state as Relaxation;

/** Asks about a row whose price moves, and about another in each iteration. */
function askAboutPrice(words: PricingWords, frame: Frame): EventQuestion {
  const { instance, timesCovered, episode } = frame;
  const { prices } = stateOf(frame);
  const directionAt = (row: number) => Math.sign(directionOf(timesCovered[row], prices[row]));
  const rows = indices(instance.rowCount).filter((row) => timesCovered[row] < 2 || prices[row] > 0);
  const wanted = rows.filter((row) => directionAt(row) === [1, -1, 0][(episode.iteration - 1) % 3]);
  const pool = wanted.length > 0 ? wanted : rows;
  const row = pool[episode.iteration % pool.length];
  return {
    question: words.question.ask(labelOf(instance.rowLabels, row), timesCovered[row]),
    options: words.question.answers.map((label, index) => ({
      label,
      isRight: 1 - index === directionAt(row),
    })),
  };
}

/** The sentences of the Lagrangian heuristic's own steps, in any language. */
export function pricingNarrator(words: PricingWords, numbers: ReturnType<typeof numberFormats>) {
  function event(frame: Frame): Sentence {
    const { instance, timesCovered, cost } = frame;
    const made = eventIn(frame.step);
    const amount = (value: number) => numbers.amount(instance, value);
    switch (made?.kind) {
      case 'price':
        return words.priced(amount(sumOfPrices(made.prices)));
      case 'take':
        return words.took({
          columns: made.columns.length,
          sum: amount(made.sum),
          overpaid: amount(made.overpaid),
          bound: amount(made.bound),
          isRecord: amount(made.bound) !== amount(made.bestBefore) && made.bound > made.bestBefore,
        });
      case 'judge':
        return words.judged({
          cost: numbers.cost(instance, cost),
          best: numbers.cost(instance, made.best),
          isBetter: cost < made.best,
          isProven: made.isProven,
        });
      case 'reprice': {
        const directions = Array.from(stateOf(frame).prices, (price, row) =>
          directionOf(timesCovered[row], price),
        );
        const [rising, falling] = [1, -1].map(
          (sign) => directions.filter((direction) => Math.sign(direction) === sign).length,
        );
        return words.repriced({
          rising,
          falling,
          stride: numbers.score(inFileUnits(instance, made.stride)),
          isHalved: made.isHalved,
        });
      }
      default:
        return [];
    }
  }

  function finish({ frame, cost }: FinishFacts<string>): Sentence {
    const { instance } = frame;
    const { bound, share } = stateOf(frame);
    const ending = isProvenBy(instance, bound, frame.cost)
      ? 'proven'
      : share <= LEAST_SHARE
        ? 'settled'
        : 'limit';
    return words.finish({
      cost,
      bound: numbers.amount(instance, bound),
      ending,
      step: numbers.cost(instance, costStep(instance)),
    });
  }

  return {
    event,
    finish,
    pricing: words,
    questions: { reprice: { name: words.question.name, ask: (frame: Frame) => askAboutPrice(words, frame) } },
  };
}
