import type { Messages } from '../i18n/en';
import { scheduleOf } from '../solvers/settings';
import { settingsOfLanes } from '../state/lanes';
import { isBuiltIn } from '../state/lessons/built-in';
import type { Lesson, Moment } from '../state/lessons/lesson';
import { LAST_STEP, type View } from '../state/links/link';
import { wordsOf } from './describe';
import { entryName } from './entry-text';

export const lessonTitle = ({ lessons }: Messages, { id, title }: Pick<Lesson, 'id' | 'title'>): string =>
  isBuiltIn(id) ? lessons.all[id].title : title.trim() || lessons.own.untitled;

export const momentCaption = ({ lessons }: Messages, { id, moments }: Lesson, index: number): string =>
  isBuiltIn(id) ? lessons.all[id].captions[index] : moments[index].caption;

function placeOf({ lessons: { editor }, inspect }: Messages, view: View): string | undefined {
  const { playhead, game, tab, mode = 'watch' } = view;
  if (game) return game.remove && editor.removing(game.remove);
  if (!playhead || !['watch', 'predict'].includes(mode)) return undefined;
  const { episode, step } = playhead;
  if (episode === Infinity) return editor.atEnd;
  const { iterations } = scheduleOf(tab === 'compare' ? settingsOfLanes(view)[0] : view.settings);
  const restart = Math.floor(episode / (iterations + 1));
  const part =
    episode % (iterations + 1) === 0 ? inspect.position.construction : editor.iteration(episode - restart);
  return step < LAST_STEP ? `${part}, ${editor.step(step + 1)}` : part;
}

/** Enough to tell a moment from its neighbours in the list. */
export function describeMoment(text: Messages, { entry, view }: Moment): string {
  const { tab = 'inspect', mode = 'watch', settings } = view;
  const { editor } = text.lessons;
  const modes = { ...text.inspect.modes.names, edit: editor.townEditor };
  const where = tab === 'inspect' ? modes[mode] : text.shell.tabs[tab];
  const what = tab === 'experiment' ? editor.setUp : tab === 'inspect' && wordsOf(text, settings).name;
  return [where, entryName(text, entry), placeOf(text, view), what].filter(Boolean).join(' · ');
}
