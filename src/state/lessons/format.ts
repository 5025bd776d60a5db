// The saved form of a lesson. Files, links, workspaces, browser storage and the built-in lessons all go through it.
import * as v from 'valibot';
import { fingerprint } from '../../core/fingerprint';
import type { Instance } from '../../core/instance';
import { readColumnList } from '../../formats/column-list';
import { generate, type Recipe } from '../../samples/generate';
import { fileEntry, generatedEntry, SAMPLE_ENTRIES, type Entry } from '../entries';
import { instanceKey } from '../instance-key';
import { readLink, writeScene, type LinkedInstance } from '../links/link';
import { demand, demandRoom } from '../storage/fault';
import { LESSON_LIMITS, newId, type Lesson, type Moment } from './lesson';

export const savedMoment = v.object({
  /** The part of a link after `#`. */
  scene: v.string(),
  caption: v.optional(v.string()),
  open: v.optional(v.boolean()),
  /** A key of the instances that are saved with it, where the scene holds no instance itself. */
  instance: v.optional(v.string()),
});
export const savedLesson = v.object({ title: v.string(), moments: v.array(savedMoment) });

export type SavedMoment = v.InferOutput<typeof savedMoment>;
export type SavedLesson = v.InferOutput<typeof savedLesson>;

export const saveMoment = ({ entry, view, caption, isOpen }: Omit<Moment, 'id'>): SavedMoment => ({
  scene: writeScene(entry, view),
  caption,
  ...(isOpen && { open: true }),
  ...(entry.origin.kind !== 'sample' && { instance: instanceKey(entry.instance) }),
});

export const saveLesson = ({ title, moments }: Lesson): SavedLesson => ({
  title,
  moments: moments.map(saveMoment),
});

/** Where a generated instance is kept among the others, once it has been generated. */
export const recipeKey = (recipe: Recipe) => JSON.stringify(recipe);

/** Accepts a whole link too, so that one can be pasted into a lesson file. */
export function readScene(scene: string) {
  demandRoom(scene.length <= LESSON_LIMITS.scene);
  const { link, problems } = readLink(scene.slice(scene.indexOf('#') + 1));
  const { instance: linked, reference, ...view } = link;
  demand(linked && problems.length === 0);
  return { linked, reference, view };
}

/** Moments on one instance must share the same object, or each turn would compute its run again. */
function entryOf(linked: LinkedInstance, key: string, instances: Map<string, Instance>): Entry | undefined {
  if (linked.kind === 'sample') return SAMPLE_ENTRIES.find(({ id }) => id === linked.sample);
  if (linked.kind === 'generated') {
    const { recipe } = linked;
    const instance = instances.get(recipeKey(recipe)) ?? instances.get(key) ?? generate(recipe);
    instances.set(recipeKey(recipe), instance);
    return generatedEntry(recipe, instance);
  }
  const own = linked.instance ? instanceKey(linked.instance) : key;
  const instance = instances.get(own) ?? linked.instance;
  demand(instance && fingerprint(instance) === linked.fingerprint);
  instances.set(own, instance);
  return fileEntry(instance, linked.name, linked.format);
}

/** Throws unless all of it is valid. What it has to generate or unpack is added to `instances`. */
export function openMoment(saved: SavedMoment, instances: Map<string, Instance>, id = newId()): Moment {
  const { scene, caption = '', open: isOpen = false, instance: key = '' } = saved;
  demandRoom(caption.length <= LESSON_LIMITS.caption);
  const { linked, reference, view } = readScene(scene);
  const entry = entryOf(linked, key, instances);
  demand(entry && readColumnList(entry.instance, view.settings.start ?? '').unknown.length === 0);
  return { id, entry: { ...entry, reference }, view, caption, isOpen };
}

export function openLesson({ title, moments }: SavedLesson, instances: Map<string, Instance>): Lesson {
  demandRoom(title.length <= LESSON_LIMITS.title);
  return { id: newId(), title, moments: moments.map((moment) => openMoment(moment, instances)) };
}
