import { avenue } from '../../samples/samples';
import { fileEntry } from '../entries';
import { PRESETS } from '../lanes';
import { instanceTexts } from '../links/link';
import { AT_END, compare, endOf, generated, OPEN, type Fields } from './fields';
import { openLesson } from './format';
import { PREMATURE_CONVERGENCE } from './genetic/convergence';
import type { Lesson } from './lesson';

const STATIONS = { sample: 'stations' };
const SMALL = generated(40, 150, 9);
const inAvenue = (baitCost: number): Fields => ({
  ...instanceTexts(fileEntry(avenue(baitCost), 'Avenida', 'points')),
  ...AT_END,
  mode: 'edit',
});

const GREEDY = { algorithm: 'construct' };
const ONE_RESTART = { ...STATIONS, restarts: '1', 'restart-iterations': '10' };
const LONG_RESTART = { ...SMALL, restarts: '1', 'restart-iterations': '300' };
const STUCK = { ...STATIONS, start: 'Cruz, Delta, Eden, Faro, Hera' };
const BY_HAND = { ...STATIONS, mode: 'move' };
const TWO_OUT = { ...BY_HAND, 'move.remove': 'Hera, Eden' };
const ALL_MOVES = { mode: 'move', 'move.show': 'all' };
const ANTS = { algorithm: 'ants', 'local-search': '0' };
const FEW_ANTS = { ...STATIONS, ...ANTS, ants: '2', beta: '1', evaporation: '0.2' };
const MANY_ANTS = { ...generated(80, 200, 4), ...ANTS, iterations: '2000', seed: '2' };
const evaporating = (left: string, right: string) => compare([{ evaporation: left }, { evaporation: right }]);
const dropping = (left: string, right: string) => compare([{ drop: left }, { drop: right }]);

/**
 * The scenes of each lesson. Its title and captions are in `i18n/`, under the same name. A game is spelled as
 * `writeGame` would, so that the two can be compared.
 */
export const BUILT_IN = {
  greedy: [
    { ...STATIONS, ...GREEDY, at: '0.1' },
    { ...STATIONS, ...GREEDY, at: '0.4' },
    { ...STATIONS, ...GREEDY, ...AT_END },
    { ...STATIONS, ...GREEDY, ...AT_END, mode: 'optimum' },
    { sample: 'harmonic', ...GREEDY, ...AT_END },
    { ...STATIONS, ...GREEDY, ...AT_END, prices: 'show' },
    { sample: 'harmonic', ...GREEDY, ...AT_END, prices: 'show' },
  ],
  fool: [inAvenue(5), inAvenue(3), { ...inAvenue(3), ...OPEN }],
  removal: ['1.0', '1.1', '1.4', '1.7', '1.8', '1.9'].map((at) => ({ ...ONE_RESTART, at })),
  hand: [
    { ...BY_HAND, ...OPEN },
    TWO_OUT,
    { ...TWO_OUT, 'move.step': '3' },
    { ...TWO_OUT, 'move.step': '5' },
    { ...TWO_OUT, 'move.cap': '11', 'move.step': '3' },
    { ...TWO_OUT, 'move.cap': '11', 'move.step': '5' },
    { ...STATIONS, ...ALL_MOVES, ...OPEN },
  ],
  size: [
    { ...LONG_RESTART, ...dropping('1', '5'), at: '1.0' },
    { ...LONG_RESTART, ...dropping('1', '5'), ...AT_END },
    { ...LONG_RESTART, ...dropping('9', '5'), ...AT_END },
    { ...LONG_RESTART, ...ALL_MOVES },
    { ...LONG_RESTART, ...AT_END },
  ],
  restart: [
    { ...STUCK, restarts: '1', ...AT_END },
    { ...STUCK, ...ALL_MOVES },
    { ...STUCK, ...endOf(11) },
    { ...STUCK, ...endOf(21) },
    { ...STUCK, ...endOf(23) },
  ],
  rules: [
    { ...ONE_RESTART, ...compare(PRESETS.course), at: '2.5' },
    { ...SMALL, ...compare(PRESETS.course), ...AT_END },
    { ...SMALL, ...compare(PRESETS.wider), ...AT_END },
    { ...STATIONS, ...compare(PRESETS.descent), at: '1.2' },
    { ...STATIONS, ...compare(PRESETS.descent), ...endOf(1) },
    { ...STATIONS, ...compare(PRESETS.descent), ...endOf(6) },
    { ...generated(200, 1000, 1), ...compare(PRESETS.randomStart), ...AT_END },
  ],
  convergence: PREMATURE_CONVERGENCE,
  ants: [
    { ...FEW_ANTS, at: '1.2' },
    { ...FEW_ANTS, ...endOf(2) },
    { ...FEW_ANTS, ...endOf(40) },
    { ...FEW_ANTS, at: '41.2' },
    { ...MANY_ANTS, ...evaporating('0', '0.1'), ...AT_END },
    { ...MANY_ANTS, ...evaporating('1', '0.1'), ...AT_END },
  ],
  prices: [
    ...['0.2', '0.4', 'end'].map((at) => ({ ...STATIONS, algorithm: 'primal-dual', at })),
    ...[{ at: '7.0' }, endOf(7), endOf(8), AT_END].map((at) => ({
      ...STATIONS,
      algorithm: 'lagrangian',
      ...at,
    })),
  ],
  gap: [
    { ...STATIONS, ...GREEDY, ...AT_END },
    { ...SMALL, ...GREEDY, ...AT_END },
    { ...SMALL, ...GREEDY, ...AT_END, reference: '600' },
    { ...SMALL, ...GREEDY, ...AT_END, mode: 'optimum' },
  ],
} satisfies Record<string, Fields[]>;

/** It also serves as the lesson's id. */
export type BuiltInName = keyof typeof BUILT_IN;

export const isBuiltIn = (id: string): id is BuiltInName => Object.hasOwn(BUILT_IN, id);

/**
 * With `words` it is a new lesson like any other. A lesson that is only played needs none, since the page looks
 * them up in its current language.
 */
export function openBuiltIn(
  name: BuiltInName,
  words?: { title: string; captions: readonly string[] },
): Lesson {
  const scenes: Fields[] = BUILT_IN[name];
  const moments = scenes.map(({ open, ...fields }, index) => ({
    // A link without a version would be taken as typed by hand, and start a new comparison.
    scene: new URLSearchParams({ v: '6', ...fields }).toString(),
    caption: words?.captions[index],
    open: open !== undefined,
  }));
  const lesson = openLesson({ title: words?.title ?? '', moments }, new Map());
  return words ? lesson : { ...lesson, id: name };
}
