import { parseSettings } from '../../solvers/settings';
import { END, playheadAt, isSamePlayhead, START } from '../../trace/playhead';
import { SAMPLE_ENTRIES, type Entry } from '../entries';
import { GAME_OPTIONS, type GameTexts } from '../hand/game';
import { DEFAULT_LANES, PRESETS, settingsOfLanes } from '../lanes';
import type { PlayerState } from '../player';
import { playheadIn, type Playheads, type Scene } from '../scene';
import { PREMATURE_CONVERGENCE } from './genetic/convergence';
import { at, EXAMPLES, type Slide } from './slide';

const GREEDY = { algorithm: 'construct' };
const ONE_RESTART = { restarts: '1', 'restart-iterations': '10' };
const LONG_RESTART = { restarts: '1', 'restart-iterations': '300' };

const STUCK = { start: 'Cruz, Delta, Eden, Faro, Hera' };
const byHand = (game: GameTexts): Slide => ({ on: 'stations', mode: 'move', game });
const TWO_OUT = { remove: 'Hera, Eden' };

export const LESSONS = {
  greedy: [
    { on: 'stations', settings: GREEDY, playhead: at(0, 1) },
    { on: 'stations', settings: GREEDY, playhead: at(0, 4) },
    { on: 'stations', settings: GREEDY, playhead: END },
    { on: 'stations', settings: GREEDY, playhead: END, mode: 'optimum' },
    { on: 'harmonic', settings: GREEDY, playhead: END },
  ],
  fool: [
    { on: 'avenue', playhead: END, mode: 'edit' },
    { on: 'baited', playhead: END, mode: 'edit' },
    { on: 'baited', playhead: END, mode: 'edit', isOpen: true },
  ],
  removal: [at(1, 0), at(1, 1), at(1, 4), at(1, 7), at(1, 8), at(1, 9)].map((playhead) => ({
    on: 'stations',
    settings: ONE_RESTART,
    playhead,
  })),
  hand: [
    { ...byHand({}), isOpen: true },
    byHand(TWO_OUT),
    byHand({ ...TWO_OUT, step: '3' }),
    byHand({ ...TWO_OUT, step: '5' }),
    byHand({ ...TWO_OUT, cap: '11', step: '3' }),
    byHand({ ...TWO_OUT, cap: '11', step: '5' }),
    { ...byHand({ show: 'all' }), isOpen: true },
  ],
  size: [
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '1' }, { drop: '5' }], playhead: at(1, 0) },
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '1' }, { drop: '5' }], playhead: END },
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '9' }, { drop: '5' }], playhead: END },
    { on: 'generated', settings: LONG_RESTART, mode: 'move', game: { show: 'all' } },
    { on: 'generated', settings: LONG_RESTART, playhead: END },
  ],
  restart: [
    { on: 'stations', settings: { ...STUCK, restarts: '1' }, playhead: END },
    { ...byHand({ show: 'all' }), settings: STUCK },
    { on: 'stations', settings: STUCK, playhead: at(11, Infinity) },
    { on: 'stations', settings: STUCK, playhead: at(21, Infinity) },
    { on: 'stations', settings: STUCK, playhead: at(23, Infinity) },
  ],
  rules: [
    { on: 'stations', settings: ONE_RESTART, lanes: PRESETS.course, playhead: at(2, 5) },
    { on: 'generated', lanes: PRESETS.course, playhead: END },
    { on: 'generated', lanes: PRESETS.wider, playhead: END },
    { on: 'stations', lanes: PRESETS.descent, playhead: at(1, 2) },
    { on: 'stations', lanes: PRESETS.descent, playhead: at(1, Infinity) },
    { on: 'stations', lanes: PRESETS.descent, playhead: at(6, Infinity) },
    { on: 'larger', lanes: PRESETS.randomStart, playhead: END },
  ],
  convergence: PREMATURE_CONVERGENCE,
  gap: [
    { on: 'stations', settings: GREEDY, playhead: END },
    { on: 'generated', settings: GREEDY, playhead: END },
    { on: 'generated', settings: GREEDY, playhead: END, reference: 600 },
    { on: 'generated', settings: GREEDY, playhead: END, mode: 'optimum' },
  ],
} satisfies Record<string, Slide[]>;

export type Lesson = keyof typeof LESSONS;

const entryOn = (on: Slide['on']): Entry =>
  SAMPLE_ENTRIES.find(({ id }) => id === on) ?? EXAMPLES[on as keyof typeof EXAMPLES];

export function sceneOfSlide(lesson: Lesson, slide: number): [Scene, Playheads] {
  const {
    on,
    settings = {},
    lanes,
    playhead = START,
    mode = 'watch',
    reference,
  }: Slide = LESSONS[lesson][slide];
  const tab = lanes ? 'compare' : 'inspect';
  const entry = { ...entryOn(on), reference };
  return [
    { entry, settings: parseSettings(settings).settings, lanes: lanes ?? DEFAULT_LANES, tab, mode },
    playheadIn(tab, playhead),
  ];
}

export const isLesson = (name: string): name is Lesson => Object.hasOwn(LESSONS, name);

/** Whether the screen still shows what the slide's caption speaks of. `player` is that of the scene's tab. */
export function showsSlide(
  lesson: Lesson,
  slide: number,
  scene: Scene,
  player: PlayerState,
  played?: GameTexts,
): boolean {
  const { isOpen, game }: Slide = LESSONS[lesson][slide];
  if (isOpen) return true;
  const [wanted, playheads] = sceneOfSlide(lesson, slide);
  const outline = ({ entry, tab, mode, ...choices }: Scene) =>
    JSON.stringify([
      entry.id,
      entry.reference,
      tab,
      tab === 'compare' ? settingsOfLanes(choices) : [choices.settings, mode],
    ]);
  if (scene.tab === 'experiment' || outline(scene) !== outline(wanted)) return false;
  if (game)
    return (
      !played ||
      Object.keys(GAME_OPTIONS).every(
        (name) => game[name] === played[name] || (name === 'cover' && !game.cover),
      )
    );
  const { runs, playhead, goal } = player;
  const target = playheads[scene.tab] ?? START;
  return goal
    ? isSamePlayhead(goal, target)
    : isSamePlayhead(playhead, playheadAt(runs, target.episode, target.step));
}
