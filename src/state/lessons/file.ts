// A lesson as it is sent: a file, or the same text packed into a link.
import * as v from 'valibot';
import { nonzerosOf, type Instance } from '../../core/instance';
import { LIMITS } from '../../core/limits';
import type { Pool } from '../../workers/pool';
import { instanceKey } from '../instance-key';
import { linkData, saveSmallInstance, writeLessonLink } from '../links/link';
import { checkVersion, demand, demandRoom } from '../storage/fault';
import { readInstances, savedInstances, writeInstances, type SavedInstances } from '../storage/instances';
import { openLesson, readScene, recipeKey, savedLesson, saveLesson } from './format';
import { LESSON_LIMITS, type Lesson } from './lesson';

const LESSON_VERSION = 1;
const LESSON_FORMAT = 'setcover-lab-lesson';

const lessonFile = v.object({
  format: v.literal(LESSON_FORMAT),
  ...savedLesson.entries,
  instances: v.optional(savedInstances, {}),
});

/** Samples come with the app, and a generated instance is made again from its scene. */
const filesIn = ({ moments }: Lesson) =>
  new Map(
    moments
      .filter(({ entry }) => entry.origin.kind === 'file')
      .map(({ entry: { instance } }) => [instanceKey(instance), instance]),
  );

/** One moment to a line, so that the captions can be edited by hand. */
function fileText(lesson: Lesson, instances: SavedInstances): string {
  const { title, moments } = saveLesson(lesson);
  const head = JSON.stringify({ format: LESSON_FORMAT, version: LESSON_VERSION, title }).slice(0, -1);
  const lines = moments.map((moment) => JSON.stringify(moment)).join(',\n');
  return `${head},"moments":[\n${lines}\n],"instances":${JSON.stringify(instances)}}\n`;
}

export const writeLessonFile = async (pool: Pool, lesson: Lesson) =>
  fileText(lesson, await writeInstances(pool, filesIn(lesson)));

/** The part of the address after `#`; undefined if the lesson is too large for a link. */
export function lessonLink(lesson: Lesson): string | undefined {
  const files = [...filesIn(lesson)];
  if (!files.every(([, instance]) => linkData(instance))) return undefined;
  const instances = Object.fromEntries(files.map(([key, instance]) => [key, saveSmallInstance(instance)]));
  return writeLessonLink(fileText(lesson, instances));
}

/** `start` is the beginning of a file. */
export const isLessonFile = (start: string) =>
  new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${LESSON_FORMAT}"`).test(start);

export function fitsOneLesson(instances: Iterable<Instance>): boolean {
  const sizes = new Map(Array.from(instances, (instance) => [instanceKey(instance), nonzerosOf(instance)]));
  return [...sizes.values()].reduce((sum, size) => sum + size, 0) <= LESSON_LIMITS.nonzeros;
}

/** Throws unless the whole file is valid. */
export async function readLessonFile(pool: Pool, file: Blob, signal?: AbortSignal): Promise<Lesson> {
  demandRoom(file.size <= LIMITS.bytes);
  const found: unknown = JSON.parse(await file.text());
  checkVersion(v.parse(v.object({ version: v.unknown() }), found).version, LESSON_VERSION);
  const saved = v.parse(lessonFile, found);
  demand(saved.moments.length > 0);
  demandRoom(Math.max(saved.moments.length, Object.keys(saved.instances).length) <= LESSON_LIMITS.moments);
  const instances = await readInstances(pool, saved.instances, signal);
  for (const { scene } of saved.moments) {
    const { linked } = readScene(scene);
    if (linked.kind === 'generated' && !instances.has(recipeKey(linked.recipe)))
      instances.set(recipeKey(linked.recipe), await pool.call((api) => api.generate(linked.recipe), signal));
    demandRoom(fitsOneLesson(instances.values()));
  }
  return openLesson(saved, instances);
}
