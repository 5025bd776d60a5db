import { generate, type Recipe } from '../../samples/generate';
import { avenue, type SampleId } from '../../samples/samples';
import { parseSettings } from '../../solvers/settings';
import { END, playheadAt, isSamePlayhead, START, type Playhead } from '../../trace/playhead';
import { fileEntry, generatedEntry, SAMPLE_ENTRIES, type Entry } from '../entries';
import { DEFAULT_LANES, PRESETS, settingsOfLanes, type Departures, type Lanes } from '../lanes';
import type { PlayerState } from '../player';
import { playheadIn, type Mode, type Playheads, type Scene } from '../scene';

/** A state of the real app. With `lanes` it is in Compare. */
interface Slide {
  on: SampleId | keyof typeof EXAMPLES;
  settings?: Departures;
  lanes?: Lanes;
  playhead?: Playhead;
  mode?: Mode;
  reference?: number;
  /** The caption invites changes, so it stays true whatever the user does. */
  isOpen?: boolean;
}

const generated = (recipe: Recipe) => generatedEntry(recipe, generate(recipe));

const avenueEntry = (baitCost: number) => fileEntry(avenue(baitCost), 'Avenida', 'points');

/** Instances that only lessons have. */
const EXAMPLES = {
  generated: generated({ kind: 'random', rows: 40, columns: 150, size: 5, seed: 9 }),
  wider: generated({ kind: 'random', rows: 80, columns: 200, size: 5, seed: 4 }),
  avenue: avenueEntry(5),
  baited: avenueEntry(3),
};

const at = (episode: number, step: number) => ({ episode, step });
const GREEDY = { algorithm: 'construct' };
const ONE_RESTART = { restarts: '1', 'restart-iterations': '10' };
const LONG_RESTART = { restarts: '1', 'restart-iterations': '300' };
const INBRED = { algorithm: 'genetic', population: '12', 'local-search': '0', iterations: '2000' };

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
  size: [
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '1' }, { drop: '5' }], playhead: at(1, 0) },
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '1' }, { drop: '5' }], playhead: END },
    { on: 'generated', settings: LONG_RESTART, lanes: [{ drop: '9' }, { drop: '5' }], playhead: END },
    { on: 'generated', settings: LONG_RESTART, playhead: END },
  ],
  rules: [
    { on: 'stations', settings: ONE_RESTART, lanes: PRESETS.course, playhead: at(2, 5) },
    { on: 'generated', lanes: PRESETS.course, playhead: END },
    { on: 'generated', lanes: PRESETS.wider, playhead: END },
    { on: 'stations', lanes: PRESETS.descent, playhead: END },
  ],
  convergence: [
    { on: 'wider', settings: INBRED, playhead: at(0, Infinity) },
    { on: 'wider', settings: INBRED, playhead: END },
    { on: 'wider', settings: INBRED, playhead: at(2000, Infinity) },
    { on: 'wider', settings: INBRED, lanes: PRESETS.memetic, playhead: END },
    { on: 'wider', settings: INBRED, lanes: [{ population: '12' }, { population: '100' }], playhead: END },
  ],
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
export function showsSlide(lesson: Lesson, slide: number, scene: Scene, player: PlayerState): boolean {
  const { isOpen }: Slide = LESSONS[lesson][slide];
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
  const { runs, playhead, goal } = player;
  const target = playheads[scene.tab] ?? START;
  return goal
    ? isSamePlayhead(goal, target)
    : isSamePlayhead(playhead, playheadAt(runs, target.episode, target.step));
}
