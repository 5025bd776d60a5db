import * as v from 'valibot';
import type { Design } from '../../experiment/plan';
import { isBuiltIn } from '../lessons/built-in';
import { listOf, type Stage } from '../stage';
import { MODES, type Playheads } from '../scene';
import { openDesign, saveDesign } from '../storage/experiment';
import type { OpenLesson, Work } from '../work';
import { readPlayhead, writePlayhead } from './link';
import { openChoices, saveChoices } from '../storage/parts';
import { savedChoices, savedDesign, texts, whole } from '../storage/schema';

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
  /** The slide, and the user's changes to it. `name` is the lesson's id. */
  lesson: v.optional(
    v.object({
      name: v.string(),
      slide: whole,
      /** The id of the moment in an own lesson, whose order another tab may change. */
      moment: v.optional(v.string()),
      ...stageMemo,
      choices: savedChoices,
      list: v.optional(v.string()),
      design: v.optional(savedDesign),
    }),
  ),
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

function memoOfLesson({ id, moments, slide, stage, ownDesign }: OpenLesson, design: Design): Memo['lesson'] {
  const scene = stage.useStore.getState();
  return {
    name: id,
    slide,
    moment: isBuiltIn(id) ? undefined : moments[slide].id,
    ...memoOfStage(stage),
    choices: saveChoices({ ...scene, current: scene.entry.id }, []),
    list: scene.mode === 'trial' ? listOf(scene) : undefined,
    design: ownDesign && saveDesign(design),
  };
}

export function memoOf(work: Work): Memo {
  const { lesson } = work.useStore.getState();
  return {
    version: MEMO_VERSION,
    ...memoOfStage(work.userStage),
    experiment: work.experiments.useStore.getState().shown,
    lesson: lesson && memoOfLesson(lesson, work.experiments.useStore.getState().design),
  };
}

export const playheadsIn = ({ places }: Pick<Memo, 'places'>): Playheads => ({
  inspect: readPlayhead(places.inspect),
  compare: readPlayhead(places.compare),
});

/** The moment may be gone: removed in another tab, or by a later release. */
export function resumeLesson(work: Work, memo: NonNullable<Memo['lesson']>): void {
  const { name, mode, list, design } = memo;
  const moments = work.lessonOf(name)?.moments ?? [];
  const slide = memo.moment === undefined ? memo.slide : moments.findIndex(({ id }) => id === memo.moment);
  if (!(slide in moments)) return;
  const { current, ...choices } = openChoices(memo.choices);
  const own = moments[slide].entry;
  const entry = current === own.id ? own : (work.entryOf(current) ?? own);
  work.showSlide(name, slide, { ...choices, entry, mode }, playheadsIn(memo));
  if (design) work.lendDesign(openDesign(design));
  const stage = work.stageInView();
  if (list !== undefined) stage.setLists({ [entry.id]: list });
  stage.setTopic(memo.topic, memo.score);
  stage.hand.open(memo.hand);
}
