import type { Entry } from '../entries';
import { instanceKey } from '../instance-key';
import { viewOnScreen } from '../links/share';
import { referencesOf } from '../references';
import { faultOf, type SavedFault } from '../storage/fault';
import type { Work } from '../work';
import { fitsOneLesson } from './file';
import { openMoment, saveMoment } from './format';
import { LESSON_LIMITS, type Moment } from './lesson';

/** Students do not have the user's proofs, so a proven optimum travels as the reference cost, and GAPs stay the same. */
function entryOnScreen(work: Work): Entry {
  const { entry } = work.stageInView().useStore.getState();
  if (work.stageInView() !== work.userStage) return entry;
  const [own, common] = [work.bounds.useStore.getState().optima, {}].map(
    (optima) => referencesOf(entry, {}, optima).at(0)?.value,
  );
  return own === common ? entry : { ...entry, reference: own };
}

/** Adds the moment on screen to a lesson: at its end, or after the moment that is being played. */
export function addMoment(work: Work, id: string): { moment: Moment } | { fault: SavedFault } {
  const moments = work.lessons.find(id)?.moments ?? [];
  const entry = entryOnScreen(work);
  const instances = [entry, ...moments.map((moment) => moment.entry)].map(({ instance }) => instance);
  if (moments.length >= LESSON_LIMITS.moments || !fitsOneLesson(instances)) return { fault: 'tooLarge' };
  let moment: Moment;
  try {
    // It is saved and opened at once, so that a lesson never holds a moment that could not be opened later.
    const saved = saveMoment({ entry, view: viewOnScreen(work), caption: '', isOpen: false });
    moment = openMoment(saved, new Map(instances.map((instance) => [instanceKey(instance), instance])));
  } catch (error) {
    return { fault: faultOf(error) };
  }
  const { lesson: open } = work.useStore.getState();
  const isPlayed = open?.id === id;
  work.lessons.insert(id, moment, isPlayed ? open.slide + 1 : moments.length);
  if (isPlayed) work.turnSlide(1);
  return { moment };
}
