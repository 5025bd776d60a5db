import { create } from 'zustand';
import { hasCover, perInstance } from '../core/instance';
import type { Design } from '../experiment/plan';
import { isBuiltIn, openBuiltIn } from './lessons/built-in';
import { showMoment } from './lessons/on-stage';
import { createOwnLessons } from './lessons/own-lessons';
import { createStage, type Stage, type StageState } from './stage';
import { SAMPLE_ENTRIES, withEntries, type Entry } from './entries';
import { createExperiments, type Experiment, type Setup } from './experiments';
import { createBounds, type CostsByInstance } from './bounds';
import { withoutStart } from './lanes';
import { createOptimumSearch } from './optimum';
import type { KeptScene, Playheads, Scene } from './scene';
import type { Services } from './services';
import type { Lesson } from './lessons/lesson';

export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The user's work as a value to save. It excludes whatever a lesson has put on screen. */
export interface Snapshot {
  entries: readonly Entry[];
  lists: StageState['lists'];
  experiments: readonly Experiment[];
  lessons: readonly Lesson[];
  optima: CostsByInstance;
  choices?: KeptScene;
  setup?: Setup;
  language?: Language;
}

export interface OpenLesson extends Lesson {
  /** The position of the moment that is being played. */
  slide: number;
  stage: Stage;
  /** The user's set-up of an experiment, while the lesson shows its own. */
  ownDesign?: Design;
}

interface WorkState {
  entries: readonly Entry[];
  /** Undefined means the browser's language. */
  language?: Language;
  /** A lesson has a separate stage, and never changes the user's. */
  lesson?: OpenLesson;
}

/** The owner of the user's work: the instances, their own stage, and what was computed for them. */
export function createWork(services: Services) {
  const { notices } = services;
  const useStore = create<WorkState>(() => ({ entries: SAMPLE_ENTRIES }));
  const { getState, setState } = useStore;
  const bounds = createBounds(services, () => {
    const subjects = experiments.useStore.getState().experiments.flatMap((known) => known.subjects);
    const coming = getState().lesson?.moments.map(({ entry }) => entry) ?? [];
    return [stageInView().useStore.getState().entry, ...coming, ...getState().entries, ...subjects]
      .map(({ instance }) => instance)
      .filter(hasCover);
  });
  const optimumOf = perInstance((instance) => createOptimumSearch(services, bounds, instance));
  const experiments = createExperiments(services);
  const lessons = createOwnLessons(notices);
  const userStage = createStage(services, optimumOf);

  const stageInView = (): Stage => getState().lesson?.stage ?? userStage;
  const entryOf = (id: string) => getState().entries.find((entry) => entry.id === id);

  function leaveLesson(): void {
    const { lesson } = getState();
    if (!lesson) return;
    lesson.stage.close();
    if (lesson.ownDesign) experiments.useStore.setState({ design: lesson.ownDesign });
    setState({ lesson: undefined });
    userStage.setInView(true);
  }

  function lessonOf(id: string): Lesson | undefined {
    const { lesson } = getState();
    if (!isBuiltIn(id)) return lessons.find(id);
    return lesson?.id === id ? lesson : openBuiltIn(id);
  }

  const ownDesign = () => getState().lesson?.ownDesign ?? experiments.useStore.getState().design;

  /** Shows a lesson's set-up in Experiment until the lesson is left. */
  function lendDesign(design: Design): void {
    setState(({ lesson }) => ({ lesson: lesson && { ...lesson, ownDesign: ownDesign() } }));
    experiments.useStore.setState({ design });
  }

  /** `changes` and `playheads` restore the user's changes to the slide after a reload. */
  function showSlide(id: string, slide: number, changes?: Partial<Scene>, playheads?: Playheads): void {
    const lesson = lessonOf(id);
    const moment = lesson?.moments[slide];
    if (!moment) return;
    const before = getState().lesson;
    const stage = before?.stage ?? createStage(services, optimumOf);
    userStage.setInView(false);
    showMoment(stage, moment, changes, playheads);
    setState({ lesson: { ...lesson, slide, stage, ownDesign: before?.ownDesign } });
    if (moment.view.design) lendDesign(moment.view.design);
  }

  /** A lesson may be edited while it is played. It stays at its moment, or goes to the nearest that is left. */
  function followEdits(): void {
    const { lesson } = getState();
    if (!lesson || isBuiltIn(lesson.id)) return;
    const edited = lessons.find(lesson.id);
    if (!edited || edited.moments.length === 0) return leaveLesson();
    const slide = edited.moments.findIndex(({ id }) => id === lesson.moments[lesson.slide].id);
    if (slide < 0) showSlide(lesson.id, Math.min(lesson.slide, edited.moments.length - 1));
    else setState({ lesson: { ...lesson, ...edited, slide } });
  }
  lessons.useStore.subscribe(followEdits);

  /** A new stage that shows one moment of the open lesson, and computes its runs. The caller has to close it. */
  function stageOfMoment(index: number): Stage {
    const moment = getState().lesson?.moments[index];
    if (!moment) throw new RangeError(`No open lesson has a moment ${index}`);
    const stage = createStage(services, optimumOf);
    showMoment(stage, moment);
    return stage;
  }

  /** Also ends any lesson, since its captions would no longer match. */
  function show(changes: Partial<Scene>, playheads?: Playheads): void {
    userStage.show(changes, playheads, 'stored');
    leaveLesson();
  }

  function setEntries(entries: readonly Entry[]): void {
    const { entry } = userStage.useStore.getState();
    const before = entryOf(entry.id);
    setState({ entries });
    const now = entryOf(entry.id);
    if (now !== before) userStage.show({ entry: now ?? entries[0] });
  }

  const add = (added: readonly Entry[]) => setEntries(withEntries(getState().entries, added));
  const forget = (isGone: (entry: Entry) => boolean) =>
    setEntries(getState().entries.filter((entry) => !isGone(entry)));
  const select = (id: string) => show({ entry: entryOf(id) ?? userStage.useStore.getState().entry });

  /** Replaces an entry in place. Without `id` it adds; without `entry` it removes. */
  function replace(id: string | undefined, entry: Entry | undefined): void {
    const others = getState().entries.filter((other) => other.id !== entry?.id);
    const position = others.findIndex((other) => other.id === id);
    setEntries(others.toSpliced(position < 0 ? others.length : position, 1, ...(entry ? [entry] : [])));
  }

  function remove(id: string): void {
    const position = getState().entries.findIndex((entry) => entry.id === id);
    const entry = getState().entries[position];
    const wasCurrent = userStage.useStore.getState().entry.id === id;
    const list = userStage.useStore.getState().lists[id] ?? '';
    function undo(): void {
      notices.dismiss((notice) => notice.kind === 'removed' && notice.undo === undo);
      if (!entryOf(id)) {
        setEntries(getState().entries.toSpliced(position, 0, entry));
        userStage.setLists({ [id]: list });
      }
      if (wasCurrent) select(id);
    }
    forget((other) => other === entry);
    userStage.setLists({ [id]: '' });
    notices.notify({ kind: 'removed', entry, undo });
  }

  /** Takes an id, since a field may submit its text after another instance is already on screen. */
  function setReference(id: string, reference: number | undefined): void {
    const stage = stageInView();
    const { entry } = stage.useStore.getState();
    if (stage !== userStage && entry.id === id) stage.show({ entry: { ...entry, reference } });
    else setEntries(getState().entries.map((other) => (other.id === id ? { ...other, reference } : other)));
  }

  function snapshot(): Snapshot & Required<Pick<Snapshot, 'choices' | 'setup'>> {
    const { entries, language } = getState();
    const { entry, tab, settings, lanes, lists } = userStage.useStore.getState();
    const { ticked, experiments: done } = experiments.useStore.getState();
    const { optima } = bounds.useStore.getState();
    const choices = { current: entry.id, tab, settings, lanes };
    const setup = { design: ownDesign(), ticked };
    const { lessons: own } = lessons.useStore.getState();
    return { entries, lists, experiments: done, lessons: own, optima, choices, setup, language };
  }

  /** Merges a snapshot into the current work. */
  function adopt(opened: Snapshot): void {
    leaveLesson();
    lessons.adopt(opened.lessons);
    add(opened.entries);
    userStage.setLists(opened.lists);
    experiments.adopt(opened.experiments, opened.setup);
    bounds.adopt(opened.optima);
    if (opened.language) setState({ language: opened.language });
    if (!opened.choices) return;
    const { current, ...choices } = opened.choices;
    const entry = entryOf(current);
    show(entry ? { ...choices, entry } : { ...choices, ...withoutStart(choices) });
  }

  return {
    useStore,
    userStage,
    stageInView,
    bounds,
    optimumOf,
    experiments,
    entryOf,
    show,
    add,
    forget,
    select,
    replace,
    remove,
    setReference,
    snapshot,
    adopt,
    chooseLanguage: (language: Language) => setState({ language }),
    lessons,
    lessonOf,
    ownDesign,
    lendDesign,
    showSlide,
    stageOfMoment,
    leaveLesson,
    turnSlide(by: 1 | -1): void {
      const { lesson } = getState();
      if (!lesson || lesson.slide + by < 0) return;
      if (lesson.slide + by < lesson.moments.length) showSlide(lesson.id, lesson.slide + by);
      else leaveLesson();
    },
  };
}

export type Work = ReturnType<typeof createWork>;
