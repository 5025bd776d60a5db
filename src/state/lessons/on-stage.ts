// Puts a moment on a stage, and tells whether it is still there.
import { hasCover } from '../../core/instance';
import type { Design } from '../../experiment/plan';
import { END, isSamePlayhead, playheadAt, START } from '../../trace/playhead';
import { GAME_OPTIONS } from '../hand/game';
import { settingsOfLanes } from '../lanes';
import { playheadIn, type Playheads, type Scene } from '../scene';
import { listOf, opensAtEnd, type Stage } from '../stage';
import { saveDesign } from '../storage/experiment';
import type { Moment } from './lesson';

const sceneOf = ({ entry, view: { settings, lanes, tab = 'inspect', mode = 'watch' } }: Moment): Scene => ({
  entry,
  settings,
  lanes,
  tab,
  mode,
});

const playheadOf = ({ view }: Moment) => view.playhead ?? (opensAtEnd([view.settings]) ? END : START);

/** `changes` and `playheads` restore the user's changes to the moment after a reload. */
export function showMoment(
  stage: Stage,
  moment: Moment,
  changes?: Partial<Scene>,
  playheads?: Playheads,
): void {
  const scene = sceneOf(moment);
  const { columns = '', topic, game } = moment.view;
  stage.setLists({ [scene.entry.id]: columns });
  stage.show({ ...scene, ...changes }, playheads ?? playheadIn(scene.tab, playheadOf(moment)), 'stored');
  stage.setTopic(topic);
  stage.hand.open(game && { texts: game });
  stage.setInView(true);
}

const outline = ({ entry, tab, mode, ...choices }: Scene) =>
  JSON.stringify([
    entry.id,
    entry.reference,
    tab,
    tab === 'compare' ? settingsOfLanes(choices) : [choices.settings, mode],
  ]);

/** Whether the screen still shows what the caption speaks of. `design` is the experiment that is being set up. */
export function showsMoment(stage: Stage, moment: Moment, design: Design): boolean {
  if (moment.isOpen) return true;
  const { view } = moment;
  const scene = stage.useStore.getState();
  if (scene.tab === 'experiment')
    return (
      view.tab === 'experiment' &&
      JSON.stringify(saveDesign(design)) === JSON.stringify(saveDesign(view.design ?? design))
    );
  if (outline(scene) !== outline(sceneOf(moment))) return false;
  if (!hasCover(scene.entry.instance)) return true;
  if (view.mode === 'trial') return listOf(scene) === (view.columns ?? '');
  const { game } = view;
  if (game) {
    const played = stage.hand.save()?.texts;
    const isSame = (name: string) => game[name] === played?.[name] || (name === 'cover' && !game.cover);
    return !played || Object.keys(GAME_OPTIONS).every(isSame);
  }
  const { runs, playhead, goal } = stage.players[scene.tab].useStore.getState();
  const target = playheadOf(moment);
  return goal
    ? isSamePlayhead(goal, target)
    : isSamePlayhead(playhead, playheadAt(runs, target.episode, target.step));
}
