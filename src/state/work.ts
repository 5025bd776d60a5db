import { create } from 'zustand';
import { hasCover, perInstance } from '../core/instance';
import { createDesk, type Desk, type DeskState } from './desk';
import { SAMPLE_ENTRIES, withEntries, type Entry } from './entries';
import { createExperiments, type Experiment, type Setup } from './experiments';
import { createFindings, type CostsByInstance } from './findings';
import { withoutStart, type Choices } from './lanes';
import { createOptimumSearch } from './optimum';
import type { Places, Scene, Tab } from './scene';
import type { Services } from './services';
import { LESSONS, sceneOfSlide, type Lesson } from './slides';

export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

/** All of the user's work that is worth keeping, as a value. Nothing of a lesson is in it. */
export interface Snapshot {
  entries: readonly Entry[];
  lists: DeskState['lists'];
  experiments: readonly Experiment[];
  optima: CostsByInstance;
  choices?: Choices & { current: string; tab: Tab };
  setup?: Setup;
  language?: Language;
}

export interface OpenLesson {
  name: Lesson;
  slide: number;
  desk: Desk;
}

interface WorkState {
  entries: readonly Entry[];
  /** Until the user chooses, the browser does. */
  language?: Language;
  /** A lesson lies over the user's own desk, which it never touches. */
  lesson?: OpenLesson;
}

/** The owner of the user's work: the instances, their own desk, and what was computed for them. */
export function createWork(services: Services) {
  const { notices } = services;
  const useStore = create<WorkState>(() => ({ entries: SAMPLE_ENTRIES }));
  const { getState, setState } = useStore;
  const findings = createFindings(services, () => {
    const subjects = experiments.useStore.getState().experiments.flatMap((known) => known.subjects);
    return [deskInView().useStore.getState().entry, ...getState().entries, ...subjects]
      .map(({ instance }) => instance)
      .filter(hasCover);
  });
  const optimumOf = perInstance((instance) => createOptimumSearch(services, findings, instance));
  const experiments = createExperiments(services);
  const own = createDesk(services, optimumOf);

  const deskInView = (): Desk => getState().lesson?.desk ?? own;
  const entryOf = (id: string) => getState().entries.find((entry) => entry.id === id);

  function leaveLesson(): void {
    const { lesson } = getState();
    if (!lesson) return;
    lesson.desk.close();
    setState({ lesson: undefined });
    own.setInView(true);
  }

  /** `changes` and `places` are what the user had made of the slide before a reload. */
  function showSlide(name: Lesson, slide: number, changes?: Partial<Scene>, places?: Places): void {
    const desk = getState().lesson?.desk ?? createDesk(services, optimumOf);
    own.setInView(false);
    const [scene, slidePlaces] = sceneOfSlide(name, slide);
    desk.show({ ...scene, ...changes }, places ?? slidePlaces, 'stored');
    desk.setInView(true);
    setState({ lesson: { name, slide, desk } });
  }

  /** Turning to work of one's own ends a lesson, whose captions would no longer be true. */
  function show(changes: Partial<Scene>, places?: Places): void {
    own.show(changes, places, 'stored');
    leaveLesson();
  }

  function setEntries(entries: readonly Entry[]): void {
    const { entry } = own.useStore.getState();
    const before = entryOf(entry.id);
    setState({ entries });
    const now = entryOf(entry.id);
    if (now !== before) own.show({ entry: now ?? entries[0] });
  }

  const add = (added: readonly Entry[]) => setEntries(withEntries(getState().entries, added));
  const forget = (isGone: (entry: Entry) => boolean) =>
    setEntries(getState().entries.filter((entry) => !isGone(entry)));
  const select = (id: string) => show({ entry: entryOf(id) ?? own.useStore.getState().entry });

  /** An edit takes its entry's place in the list. Without `id` the entry is new; without `entry` it is gone. */
  function replace(id: string | undefined, entry: Entry | undefined): void {
    const others = getState().entries.filter((other) => other.id !== entry?.id);
    const position = others.findIndex((other) => other.id === id);
    setEntries(others.toSpliced(position < 0 ? others.length : position, 1, ...(entry ? [entry] : [])));
  }

  function remove(id: string): void {
    const position = getState().entries.findIndex((entry) => entry.id === id);
    const entry = getState().entries[position];
    const wasCurrent = own.useStore.getState().entry.id === id;
    const list = own.useStore.getState().lists[id] ?? '';
    function undo(): void {
      notices.dismiss((notice) => notice.kind === 'removed' && notice.undo === undo);
      if (!entryOf(id)) {
        setEntries(getState().entries.toSpliced(position, 0, entry));
        own.setLists({ [id]: list });
      }
      if (wasCurrent) select(id);
    }
    forget((other) => other === entry);
    own.setLists({ [id]: '' });
    notices.notify({ kind: 'removed', entry, undo });
  }

  /** By id, since a field hands in its last text only after the screen may have moved on. */
  function setReference(id: string, reference: number | undefined): void {
    const desk = deskInView();
    const { entry } = desk.useStore.getState();
    if (desk !== own && entry.id === id) desk.show({ entry: { ...entry, reference } });
    else setEntries(getState().entries.map((other) => (other.id === id ? { ...other, reference } : other)));
  }

  function snapshot(): Snapshot & Required<Pick<Snapshot, 'choices' | 'setup'>> {
    const { entries, language } = getState();
    const { entry, tab, settings, lanes, lists } = own.useStore.getState();
    const { design, ticked, experiments: done } = experiments.useStore.getState();
    const { optima } = findings.useStore.getState();
    const choices = { current: entry.id, tab, settings, lanes };
    return { entries, lists, experiments: done, optima, choices, setup: { design, ticked }, language };
  }

  /** Adds to what is here. */
  function adopt(opened: Snapshot): void {
    add(opened.entries);
    own.setLists(opened.lists);
    experiments.adopt(opened.experiments, opened.setup);
    findings.adopt(opened.optima);
    if (opened.language) setState({ language: opened.language });
    if (!opened.choices) return;
    const { current, ...choices } = opened.choices;
    const entry = entryOf(current);
    show(entry ? { ...choices, entry } : { ...choices, ...withoutStart(choices) });
  }

  return {
    useStore,
    own,
    deskInView,
    findings,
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
    showSlide,
    leaveLesson,
    turnSlide(by: 1 | -1): void {
      const { lesson } = getState();
      if (!lesson || lesson.slide + by < 0) return;
      if (lesson.slide + by < LESSONS[lesson.name].length) showSlide(lesson.name, lesson.slide + by);
      else leaveLesson();
    },
  };
}

export type Work = ReturnType<typeof createWork>;
