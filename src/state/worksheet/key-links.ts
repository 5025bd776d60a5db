import type { Entry } from '../entries';
import { DEFAULT_LANES } from '../lanes';
import { writeLink } from '../links/link';
import { settingsFor, type Exercise, type Question } from './exercise';

/** Chromium takes a link to the printed page's own address for a jump within the PDF, and drops it. A query prevents that. */
function otherAddressOf(page: string): string {
  const url = new URL(page);
  url.hash = '';
  if (url.searchParams.has('key')) url.searchParams.delete('key');
  else url.searchParams.set('key', '1');
  return url.href;
}

/** For each answer, a link to the step at which its working begins. There is none for a part that has no step. */
export function keyLinks(exercise: Exercise, entry: Entry, page: string): Partial<Record<Question, string>> {
  const { given, removed, added, dropped, tie } = exercise;
  const [address, settings] = [otherAddressOf(page), settingsFor(given)];
  const at = (episode: number, step: number) =>
    `${address}#${writeLink(entry, { settings, lanes: DEFAULT_LANES, playhead: { episode, step } })}`;
  const firstAddition = 1 + removed.length;
  const firstDrop = firstAddition + added.length;
  return {
    greedy: at(0, 1),
    limits: at(1, 0),
    removal: at(1, 1),
    ...(added.length > 0 && { repair: at(1, firstAddition) }),
    ...(tie && { tie: at(1, firstAddition + tie.round) }),
    ...(dropped.length > 0 && { redundancy: at(1, firstDrop) }),
    verdict: at(1, firstDrop + dropped.length),
  };
}
