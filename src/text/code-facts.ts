import { inFileUnits } from '../core/cost';
import type { Messages } from '../i18n/en';
import type { CodeFacts } from '../i18n/method-words';
import { methodOf } from '../solvers/settings';
import { removalsOf } from '../solvers/steps';
import type { Frame } from '../trace/frame';

/** The figures of the episode that its pseudocode shows. All are known from the first step of the passage on. */
export function codeFacts(
  { numbers, settings: words }: Messages,
  { instance, episode, opening, toBeat }: Frame,
): CodeFacts {
  const { settings } = episode.run;
  const removals = removalsOf(opening);
  return {
    score: words.names.functions[methodOf(settings).buildsWith(settings, episode.restart)],
    removals: removals === undefined ? undefined : numbers.whole(removals),
    cap: opening.kind === 'draw' ? numbers.whole(inFileUnits(instance, opening.cap)) : undefined,
    held: toBeat === undefined ? undefined : numbers.cost(instance, toBeat),
    settings,
    tolerance: settings.tolerance === 'all' ? undefined : numbers.exactPercent(settings.tolerance),
  };
}
