import { useMemo } from 'react';
import type { Reference } from '../../samples/references';
import type { Entry } from '../../state/entries';
import { referencesOf } from '../../state/references';
import { useCurrentEntry, useLab } from '../lab';

/** For the instances of an experiment, with their reference costs as they now stand in the list. */
export function useReferencesOf(subjects: readonly Entry[]): Reference[][] {
  const { work } = useLab();
  const listed = work.useStore(({ entries }) => entries);
  const { bounds, optima } = work.bounds.useStore();
  return useMemo(
    () =>
      subjects.map((subject) =>
        referencesOf(listed.find(({ id }) => id === subject.id) ?? subject, bounds, optima),
      ),
    [subjects, listed, bounds, optima],
  );
}

/** For the instance on screen. Lessons ignore proven optima, since their captions refer to the bound. */
export function useReferences(): Reference[] {
  const { work } = useLab();
  const entry = useCurrentEntry();
  const isInLesson = work.useStore(({ lesson }) => lesson !== undefined);
  const { bounds, optima } = work.bounds.useStore();
  return useMemo(
    () => referencesOf(entry, bounds, isInLesson ? {} : optima),
    [entry, bounds, optima, isInLesson],
  );
}
