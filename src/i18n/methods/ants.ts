import { eventIn } from '../../solvers/ants/events';
import type { Frame } from '../../trace/frame';
import type { numberFormats } from '../numbers';
import type { Sentence } from '../sentence';

/** Figures are already written out. */
export interface ColonyWords {
  began(ant: number, rows: number): Sentence;
  judged(facts: { cost: string; best: string; isBetter: boolean }): Sentence;
  deposited(facts: { round: number; share: string; gain: string; columns: number }): Sentence;
  position(ant: number, ants: number, round: number): string;
  /** The heading of the picture, and what it shows. */
  name: string;
  title(rounds: number): string;
  onBest(share: string): string;
  caption: string;
  legend: Record<'best' | 'other', string>;
  level: { title: string; meaning: string };
  letters: { title: string; pheromone: string; beta: string; formula: string };
}

/** The sentences of the ants' own steps, in any language. */
export function colonyNarrator(words: ColonyWords, numbers: ReturnType<typeof numberFormats>) {
  function event({ step, instance, cost, episode: { iteration, run } }: Frame): Sentence {
    const made = eventIn(step);
    const { evaporation, ants } = run.settings;
    if (made?.kind === 'judge')
      return words.judged({
        cost: numbers.cost(instance, cost),
        best: numbers.cost(instance, made.best),
        isBetter: cost < made.best,
      });
    if (made?.kind !== 'deposit') return words.began(iteration, instance.rowCount);
    return words.deposited({
      round: iteration / ants,
      share: numbers.exactPercent(100 * evaporation),
      gain: numbers.exact(evaporation),
      columns: made.best.length,
    });
  }
  const position = ({ episode: { iteration, run } }: Frame) =>
    iteration === 0
      ? ''
      : words.position(iteration, run.settings.iterations, Math.ceil(iteration / run.settings.ants));
  return { event, position, colony: words };
}

/** A chance that is tiny, or nearly certain, must not read as 0% or 100%. */
export function chanceText(numbers: ReturnType<typeof numberFormats>, chance: number): string {
  const percent = (value: number) => numbers.exactPercent(Number((100 * value).toFixed(1)));
  if (chance > 0 && chance < 0.001) return `< ${percent(0.001)}`;
  return chance < 1 && chance > 0.999 ? `> ${percent(0.999)}` : percent(chance);
}
