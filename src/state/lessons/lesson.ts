import { LIMITS } from '../../core/limits';
import type { Entry } from '../entries';
import type { View } from '../links/link';

/** Texts are counted in characters, and `nonzeros` over all of a lesson's instances. */
export const LESSON_LIMITS = {
  moments: 200,
  title: 100,
  caption: 1000,
  scene: 1_000_000,
  nonzeros: LIMITS.nonzeros,
} as const;

export interface Moment {
  id: string;
  /** Kept here, so that removing an instance from the list loses no moment. */
  entry: Entry;
  view: View;
  caption: string;
  /** The caption invites changes, so it stays true whatever the user does. */
  isOpen: boolean;
}

export interface Lesson {
  id: string;
  title: string;
  moments: readonly Moment[];
  /** The ids of removed moments. They are stored too, so that another tab does not bring those back. */
  removed?: readonly string[];
}

let lastTime = 0;

/** Ids sort in the order in which they were made, and differ between tabs. */
export function newId(): string {
  lastTime = Math.max(Date.now(), lastTime + 1);
  return `${lastTime}-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
}

export const inOrderOfMaking = <T extends { id: string }>(items: readonly T[]) =>
  items.toSorted((a, b) => (a.id < b.id ? -1 : 1));
