import { addMoment } from '../../src/state/lessons/add-moment';
import { writeLessonFile } from '../../src/state/lessons/file';
import { showsMoment } from '../../src/state/lessons/on-stage';

export const lessonsOf = (tab) => tab.work.lessons.useStore.getState().lessons;
export const openOf = (tab) => tab.work.useStore.getState().lesson;
export const captionsOf = (tab) => lessonsOf(tab).map(({ moments }) => moments.map(({ caption }) => caption));

/** Adds the moment on screen, with a caption. */
export async function addCaptioned(tab, id, caption) {
  await tab.settled();
  const { moment } = addMoment(tab.work, id);
  tab.work.lessons.changeMoment(id, tab.work.lessons.find(id).moments.indexOf(moment), { caption });
  await Promise.resolve();
}

/** A lesson with a moment for each caption, each at another step of the instance on screen. */
export async function makeLesson(tab, ...captions) {
  const id = tab.work.lessons.create('Mine');
  for (const [index, caption] of captions.entries()) {
    tab.address.enter(`#at=${index + 1}.1`);
    await addCaptioned(tab, id, caption);
  }
  return id;
}

export const fileOf = async (tab, lesson) => ({
  name: 'lesson.json',
  content: await writeLessonFile(tab.lab.pool, lesson),
});

/** Whether the open lesson's caption is true of the screen, once that has settled. */
export async function isShown(tab) {
  await tab.settled();
  const { moments, slide } = openOf(tab);
  return showsMoment(tab.stage, moments[slide], tab.work.experiments.useStore.getState().design);
}
