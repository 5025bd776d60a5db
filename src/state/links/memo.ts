import * as v from 'valibot';
import type { Stage } from '../stage';
import { MODES, type Playheads } from '../scene';
import { isLesson, LESSONS, sceneOfSlide } from '../lessons/slides';
import type { OpenLesson, Work } from '../work';
import { readPlayhead, writePlayhead } from './link';
import { openChoices, saveChoices } from '../storage/parts';
import { savedChoices, texts, whole } from '../storage/schema';

const MEMO_VERSION = 1;

const stageMemo = {
  entry: v.string(),
  mode: v.picklist(MODES),
  places: v.object({ inspect: v.string(), compare: v.string() }),
  hand: v.optional(v.object({ texts, origin: v.optional(v.number()) })),
  topic: v.optional(v.string()),
  score: v.optional(v.object({ right: whole, asked: whole })),
};

/** Extra state that a reload or Back restores. It is not in the URL, where each step would add to the browser's history. */
export const savedMemo = v.object({
  version: v.literal(MEMO_VERSION),
  ...stageMemo,
  experiment: v.optional(v.number()),
  /** The slide, and the user's changes to it. */
  lesson: v.optional(v.object({ name: v.string(), slide: whole, ...stageMemo, choices: savedChoices })),
});
export type Memo = v.InferOutput<typeof savedMemo>;

function memoOfStage(stage: Stage) {
  const { entry, mode, topic, score } = stage.useStore.getState();
  const { inspect, compare } = stage.playheads();
  return {
    entry: entry.id,
    mode,
    places: { inspect: writePlayhead(inspect), compare: writePlayhead(compare) },
    hand: stage.hand.save(),
    topic,
    score,
  };
}

function memoOfLesson({ name, slide, stage }: OpenLesson): Memo['lesson'] {
  const scene = stage.useStore.getState();
  return {
    name,
    slide,
    ...memoOfStage(stage),
    choices: saveChoices({ ...scene, current: scene.entry.id }, []),
  };
}

export function memoOf(work: Work): Memo {
  const { lesson } = work.useStore.getState();
  return {
    version: MEMO_VERSION,
    ...memoOfStage(work.userStage),
    experiment: work.experiments.useStore.getState().shown,
    lesson: lesson && memoOfLesson(lesson),
  };
}

export const playheadsIn = ({ places }: Pick<Memo, 'places'>): Playheads => ({
  inspect: readPlayhead(places.inspect),
  compare: readPlayhead(places.compare),
});

/** A later release may no longer have that slide. */
export function resumeLesson(work: Work, memo: NonNullable<Memo['lesson']>): void {
  const { name, slide, mode } = memo;
  if (!isLesson(name) || slide >= LESSONS[name].length) return;
  const { current, ...choices } = openChoices(memo.choices);
  const [scene] = sceneOfSlide(name, slide);
  const entry = current === scene.entry.id ? scene.entry : (work.entryOf(current) ?? scene.entry);
  work.showSlide(name, slide, { ...choices, entry, mode }, playheadsIn(memo));
  work.stageInView().setTopic(memo.topic, memo.score);
  work.stageInView().hand.open(memo.hand);
}
