import * as v from 'valibot';
import type { Desk } from '../desk';
import { MODES, type Places } from '../scene';
import { isLesson, LESSONS, sceneOfSlide } from '../slides';
import type { OpenLesson, Work } from '../work';
import { readPlace, writePlace } from './link';
import { openChoices, saveChoices } from './parts';
import { savedChoices, whole } from './schema';

const MEMO_VERSION = 1;

const deskMemo = {
  entry: v.string(),
  mode: v.picklist(MODES),
  places: v.object({ inspect: v.string(), compare: v.string() }),
};

/** What a reload or Back brings back beyond the link. In the address, each step would fill the browser's history. */
export const savedMemo = v.object({
  version: v.literal(MEMO_VERSION),
  ...deskMemo,
  experiment: v.optional(v.number()),
  /** The slide, and what the user has made of it. */
  lesson: v.optional(v.object({ name: v.string(), slide: whole, ...deskMemo, choices: savedChoices })),
});
export type Memo = v.InferOutput<typeof savedMemo>;

function memoOfDesk(desk: Desk) {
  const { entry, mode } = desk.useStore.getState();
  const { inspect, compare } = desk.places();
  return { entry: entry.id, mode, places: { inspect: writePlace(inspect), compare: writePlace(compare) } };
}

function memoOfLesson({ name, slide, desk }: OpenLesson): Memo['lesson'] {
  const scene = desk.useStore.getState();
  return {
    name,
    slide,
    ...memoOfDesk(desk),
    choices: saveChoices({ ...scene, current: scene.entry.id }, []),
  };
}

export function memoOf(work: Work): Memo {
  const { lesson } = work.useStore.getState();
  return {
    version: MEMO_VERSION,
    ...memoOfDesk(work.own),
    experiment: work.experiments.useStore.getState().shown,
    lesson: lesson && memoOfLesson(lesson),
  };
}

export const placesIn = ({ places }: Pick<Memo, 'places'>): Places => ({
  inspect: readPlace(places.inspect),
  compare: readPlace(places.compare),
});

/** A later release may no longer have that slide. */
export function resumeLesson(work: Work, memo: NonNullable<Memo['lesson']>): void {
  const { name, slide, mode } = memo;
  if (!isLesson(name) || slide >= LESSONS[name].length) return;
  const { current, ...choices } = openChoices(memo.choices);
  const [scene] = sceneOfSlide(name, slide);
  const entry = current === scene.entry.id ? scene.entry : (work.entryOf(current) ?? scene.entry);
  work.showSlide(name, slide, { ...choices, entry, mode }, placesIn(memo));
}
