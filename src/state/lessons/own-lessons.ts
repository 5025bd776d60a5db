import { create } from 'zustand';
import { clamp } from '../../core/numbers';
import type { Notices } from '../notices';
import { saveLesson } from './format';
import { inOrderOfMaking, newId, type Lesson, type Moment } from './lesson';

/** A removed lesson, or one moment of it with the place that it had. */
export interface Removal {
  lesson: Lesson;
  position?: number;
}

const contentOf = (lesson: Lesson) => JSON.stringify(saveLesson(lesson));

/** The lessons that the user has made or opened. */
export function createOwnLessons(notices: Notices) {
  const useStore = create<{ lessons: readonly Lesson[]; removals: readonly Removal[] }>(() => ({
    lessons: [],
    removals: [],
  }));
  const { getState, setState } = useStore;
  const find = (id: string) => getState().lessons.find((lesson) => lesson.id === id);

  function add(lesson: Lesson): string {
    setState(({ lessons }) => ({ lessons: inOrderOfMaking([...lessons, lesson]) }));
    return lesson.id;
  }

  const change = (id: string, changes: (lesson: Lesson) => Partial<Lesson>) =>
    setState(({ lessons }) => ({
      lessons: lessons.map((lesson) => (lesson.id === id ? { ...lesson, ...changes(lesson) } : lesson)),
    }));

  const insert = (id: string, moment: Moment, position: number) =>
    change(id, ({ moments, removed }) => ({
      moments: moments.toSpliced(position, 0, moment),
      removed: removed?.filter((other) => other !== moment.id),
    }));

  /** Removes the moment at `position`, or without one the whole lesson. */
  function remove(id: string, position?: number): void {
    const lesson = find(id);
    if (!lesson) return;
    setState(({ removals }) => ({ removals: [...removals, { lesson, position }] }));
    if (position === undefined)
      setState(({ lessons }) => ({ lessons: lessons.filter((other) => other !== lesson) }));
    else
      change(id, ({ moments, removed = [] }) => ({
        moments: moments.toSpliced(position, 1),
        removed: [...removed, moments[position].id],
      }));
  }

  /** Nothing is ever replaced: a lesson is added unless the user has the very same. Returns the id that each has here. */
  function adopt(opened: readonly Lesson[]): string[] {
    const known = getState().lessons;
    const byContent = new Map(opened.length > 0 ? known.map((own) => [contentOf(own), own.id]) : []);
    return opened.map((lesson) => {
      const same = known.length > 0 && byContent.get(contentOf(lesson));
      if (same) return same;
      if (known.some(({ title }) => title === lesson.title))
        notices.notify({ kind: 'lessonTwice', title: lesson.title });
      return add(lesson);
    });
  }

  return {
    useStore,
    find,
    add,
    adopt,
    insert,
    remove,
    create: (title: string) => add({ id: newId(), title, moments: [] }),
    rename: (id: string, title: string) => change(id, () => ({ title })),
    changeMoment: (id: string, position: number, changes: Partial<Pick<Moment, 'caption' | 'isOpen'>>) =>
      change(id, ({ moments }) => ({
        moments: moments.with(position, { ...moments[position], ...changes }),
      })),
    move: (id: string, from: number, to: number) =>
      change(id, ({ moments }) => ({
        moments: moments.toSpliced(from, 1).toSpliced(clamp(to, 0, moments.length - 1), 0, moments[from]),
      })),
    undo(removal: Removal): void {
      const { lesson, position } = removal;
      setState(({ removals }) => ({ removals: removals.filter((other) => other !== removal) }));
      if (position === undefined) add(lesson);
      else insert(lesson.id, lesson.moments[position], position);
    },
  };
}
