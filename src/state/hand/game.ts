// What the class has done in Your move, and its form in links and lessons.
import { costScale, inFileUnits } from '../../core/cost';
import { checkCover, type Cover } from '../../core/cover';
import type { Instance } from '../../core/instance';
import { choice, optionalNumber, optionalText, parseOptions } from '../../core/options';
import { readColumnList, writeColumnList } from '../../formats/column-list';
import type { ChosenMove } from '../../solvers/search/chosen-move';
import type { SettingsProblem } from '../../solvers/settings';

export interface Game extends ChosenMove {
  instance: Instance;
  /** The costs of the covers that the class held before this one, in stored units. */
  earlier: readonly number[];
  showsAll: boolean;
}

export type GameTexts = Readonly<Record<string, string>>;

export const GAME_PREFIX = 'move.';
export const MOST_EARLIER = 50;
const HIGHEST_COST = 1e15;

export const GAME_OPTIONS = {
  cover: optionalText(),
  remove: optionalText(),
  cap: optionalNumber(0, HIGHEST_COST, 9),
  step: optionalNumber(0, 999_999_999),
  earlier: optionalText(),
  show: choice(['one', 'all']),
};

export const newGame = (instance: Instance, from: Cover): Game => ({
  instance,
  from,
  removed: [],
  cap: Infinity,
  earlier: [],
  showsAll: false,
});

/** The highest cost in stored units that is within the cap. A product such as 0.29 × 100 may be just under its true value. */
export function storedCap(instance: Instance, cap: number | null): number {
  if (cap === null) return Infinity;
  const nearest = Math.round(cap * costScale(instance));
  return inFileUnits(instance, nearest) > cap ? nearest - 1 : nearest;
}

const written = new WeakMap<Game, GameTexts>();

/** The address is updated at every step, so each game is written only once. */
export function writeGame(game: Game): GameTexts {
  const { instance, from, removed, cap, earlier, showsAll } = game;
  const texts = written.get(game) ?? {
    cover: writeColumnList(instance, from),
    ...(removed.length > 0 && { remove: writeColumnList(instance, removed) }),
    ...(cap < Infinity && { cap: inFileUnits(instance, cap).toFixed(instance.costDecimals) }),
    ...(earlier.length > 0 && { earlier: earlier.map((cost) => inFileUnits(instance, cost)).join(' ') }),
    ...(showsAll && { show: 'all' }),
  };
  written.set(game, texts);
  return texts;
}

/** `held` is the cover to use where the texts give none, or a list that is not a cover. What is wrong is left out and reported. */
export function readGame(instance: Instance, texts: GameTexts, held: Cover) {
  const parsed = parseOptions(GAME_OPTIONS, texts);
  const { values } = parsed;
  const problems: SettingsProblem[] = parsed.problems.map((problem) => ({
    ...problem,
    option: GAME_PREFIX + problem.option,
  }));
  function columnsIn(name: 'cover' | 'remove', areValid: (columns: Cover) => boolean): Cover | undefined {
    const list = values[name];
    if (list === null) return undefined;
    const option = GAME_PREFIX + name;
    const { columns, unknown } = readColumnList(instance, list);
    if (unknown.length > 0) problems.push({ code: 'unknownColumns', option, labels: unknown });
    else if (areValid(columns)) return columns;
    else problems.push({ code: name === 'cover' ? 'notACover' : 'notInCover', option });
    return undefined;
  }
  const from = columnsIn('cover', (columns) => checkCover(instance, columns).feasible) ?? held;
  const isHeld = new Set(from);
  const removed = columnsIn('remove', (columns) => columns.every((column) => isHeld.has(column))) ?? [];
  const earlier = (values.earlier?.split(' ') ?? [])
    .map(Number)
    .filter((cost) => cost >= 0 && cost <= HIGHEST_COST)
    .map((cost) => Math.round(cost * costScale(instance)))
    .slice(-MOST_EARLIER);
  const cap = storedCap(instance, values.cap);
  const game: Game = { instance, from, removed, cap, earlier, showsAll: values.show === 'all' };
  return { game, step: values.step ?? removed.length, problems };
}
