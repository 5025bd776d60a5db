import { gzipSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { fingerprint } from '../../core/fingerprint';
import { commonRadius, RADIUS } from '../../core/geography';
import { nonzerosOf, perInstance, type Instance } from '../../core/instance';
import { clamp } from '../../core/numbers';
import { choice, optionalNumber, optionTexts, parseOptions } from '../../core/options';
import { instanceOfPlan, planOf } from '../../core/reach';
import type { Design } from '../../experiment/plan';
import { Unpacker } from '../../formats/containers/archive';
import { readText } from '../../formats/detect';
import { FORMAT_IDS, type FormatId } from '../../formats/problems';
import { writeInstance } from '../../formats/write';
import { isWithinLimits, RECIPE, type Recipe } from '../../samples/generate';
import { SAMPLE_IDS, type SampleId } from '../../samples/samples';
import { parseSettings, settingTexts, type Settings, type SettingsProblem } from '../../solvers/settings';
import { END, type Playhead } from '../../trace/playhead';
import type { Entry } from '../entries';
import { GAME_PREFIX, type GameTexts } from '../hand/game';
import { comparableLanes, DEFAULT_LANES, type Lanes } from '../lanes';
import { MODES, TABS, type Mode, type Tab } from '../scene';
import { openDesign, saveDesign } from '../storage/experiment';
import { checkVersion, demand } from '../storage/fault';
import { openInstance, saveInstance } from '../storage/parts';
import { openPlan, savedPlan, savePlan } from '../storage/places';
import { savedDesign, savedInstance } from '../storage/schema';

/**
 * Version 2 adds `mode` and `columns`; version 3, places in `data`, `radius`, and generated towns; version 4, a sweep in `design`;
 * version 5, `mode=move` with the fields that begin with `move.`, and `ask`.
 */
const LINK_VERSION = 5;
/** Some mail and chat programs break longer links. */
export const LONGEST_DATA = 6000;
const LANE_PREFIXES = ['a.', 'b.'];
const RECIPE_PREFIX = 'generate.';

export const REFERENCE = { reference: optionalNumber(0, 1e15, 9) };
const VIEW_OPTIONS = {
  tab: choice(TABS),
  mode: choice(MODES),
  sample: choice(SAMPLE_IDS),
  format: choice(FORMAT_IDS),
  ...REFERENCE,
  ...RADIUS,
};

export type LinkedInstance =
  | { kind: 'sample'; sample: SampleId }
  | { kind: 'generated'; recipe: Recipe }
  | {
      kind: 'file';
      name: string;
      format: FormatId;
      fingerprint: string;
      instance?: Instance;
      radius?: number;
    };

/** What a link asks for. Whatever it leaves undefined stays as it is. */
export interface Link {
  tab?: Tab;
  instance?: LinkedInstance;
  reference?: number;
  settings: Settings;
  lanes: Lanes;
  design?: Design;
  playhead?: Playhead;
  mode?: Mode;
  /** The column list in "Try it" mode. */
  columns?: string;
  /** The game in "Your move" mode. */
  game?: GameTexts;
  /** The one topic of "Predict" mode. */
  topic?: string;
}

/** The instance encoded for a link; empty if it is too large. */
export const linkData = perInstance((instance): string => {
  const plan = planOf(instance);
  const { rowCount, columnCount, geography } = instance;
  const matrixSize = geography
    ? geography.kind === 'table'
      ? rowCount * columnCount
      : 4 * rowCount
    : nonzerosOf(instance);
  // Compressing an instance that cannot fit would delay the first render.
  if (matrixSize + columnCount > 4 * LONGEST_DATA) return '';
  const saved = plan ? savePlan(plan) : saveInstance(instance, writeInstance(instance, 'rail'));
  const packed = gzipSync(strToU8(JSON.stringify(saved)), { mtime: 0 });
  if (packed.length > 0.75 * LONGEST_DATA) return '';
  return btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
});

function readData(data: string): Instance {
  demand(data.length <= LONGEST_DATA);
  const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  const saved = v.parse(
    v.union([savedInstance, savedPlan]),
    JSON.parse(strFromU8(new Unpacker().gunzip(packed))),
  );
  const instance =
    'rail' in saved ? openInstance(saved, readText(saved.rail, 'rail')) : instanceOfPlan(openPlan(saved));
  demand(instance);
  return instance;
}

const prefixed = (prefix: string, texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [prefix + name, text]));

function instanceTexts({ instance, origin }: Entry): Record<string, string> {
  if (origin.kind === 'sample') return { sample: origin.sample };
  if (origin.kind === 'generated')
    return prefixed(RECIPE_PREFIX, { kind: origin.recipe.kind, ...optionTexts(RECIPE, origin.recipe) });
  const data = linkData(instance);
  const radius = instance.geography && commonRadius(instance.geography);
  return {
    name: origin.name,
    format: origin.format,
    file: fingerprint(instance),
    ...(data && { data }),
    ...(!data && radius !== undefined && { radius: String(radius) }),
  };
}

/** The part of the address after `#`. The instance comes last, so that a truncated link is detected. */
export function writeLink(
  entry: Entry,
  {
    tab,
    settings,
    lanes,
    design,
    playhead,
    mode,
    columns,
    game,
    topic,
  }: Omit<Link, 'instance' | 'reference'>,
): string {
  const hasOwnLanes = JSON.stringify(lanes) !== JSON.stringify(DEFAULT_LANES);
  return new URLSearchParams({
    v: String(LINK_VERSION),
    ...(tab && tab !== 'inspect' && { tab }),
    ...settingTexts(settings),
    ...(hasOwnLanes && { ...prefixed(LANE_PREFIXES[0], lanes[0]), ...prefixed(LANE_PREFIXES[1], lanes[1]) }),
    ...(design && { design: JSON.stringify(saveDesign(design)) }),
    ...(playhead && { at: writePlayhead(playhead) }),
    ...(mode && mode !== 'watch' && { mode }),
    ...(columns !== undefined && { columns }),
    ...(game && prefixed(GAME_PREFIX, game)),
    ...(topic && { ask: topic }),
    ...(entry.reference !== undefined && { reference: String(entry.reference) }),
    ...instanceTexts(entry),
  }).toString();
}

export const writePlayhead = ({ episode, step }: Playhead) =>
  episode === Infinity ? 'end' : `${episode}.${clamp(step, 0, 999_999_999)}`;

export function readPlayhead(text: string): Playhead {
  if (text === 'end') return END;
  demand(/^\d{1,9}\.\d{1,9}$/.test(text));
  const [episode, step] = text.split('.').map(Number);
  return { episode, step };
}

/** Throws if the link is damaged or from a newer version. Invalid settings are skipped and reported. */
export function readLink(hash: string): { link: Link; problems: SettingsProblem[] } {
  const left = new Map(new URLSearchParams(hash.replace(/^#/, '')));
  const takeAll = (wanted: (name: string) => boolean, cut = 0) =>
    Object.fromEntries(
      [...left]
        .filter(([name]) => wanted(name) && left.delete(name))
        .map(([name, text]) => [name.slice(cut), text]),
    );
  const under = (prefix: string) => takeAll((name) => name.startsWith(prefix), prefix.length);
  // `threads` is accepted but ignored: the browser decides it, and it does not affect results.
  const plain: Partial<Record<string, string>> = takeAll((name) =>
    ['v', 'at', 'columns', 'ask', 'design', 'name', 'file', 'data', 'threads', 'embed'].includes(name),
  );
  checkVersion(Number(plain.v ?? LINK_VERSION), LINK_VERSION);

  const viewTexts = takeAll((name) => Object.hasOwn(VIEW_OPTIONS, name));
  const view = parseOptions(VIEW_OPTIONS, viewTexts);
  const recipeTexts = under(RECIPE_PREFIX);
  const recipe = parseOptions(RECIPE, recipeTexts);
  const game = under(GAME_PREFIX);
  const [a, b] = LANE_PREFIXES.map(under);
  const { settings, problems } = parseSettings(Object.fromEntries(left));
  const laneProblems = [a, b].flatMap((lane) => parseSettings(lane, settings).problems);
  const hasOwnLanes = Object.keys({ ...a, ...b }).length > 0 && laneProblems.length === 0;

  let instance: LinkedInstance | undefined;
  if (plain.file !== undefined || plain.data !== undefined) {
    const carried = plain.data === undefined ? undefined : readData(plain.data);
    demand(
      plain.file && /^[\da-f]{16}$/.test(plain.file) && (!carried || fingerprint(carried) === plain.file),
    );
    instance = {
      kind: 'file',
      name: plain.name || plain.file,
      format: view.values.format,
      fingerprint: plain.file,
      instance: carried,
      radius: view.values.radius ?? undefined,
    };
  } else if (Object.keys(recipeTexts).length > 0 && recipe.problems.length === 0) {
    demand(isWithinLimits(recipe.values));
    instance = { kind: 'generated', recipe: recipe.values };
  } else if (viewTexts.sample === view.values.sample)
    instance = { kind: 'sample', sample: view.values.sample };

  const lanes: Lanes = hasOwnLanes ? [a, b] : DEFAULT_LANES;
  // A link written by the app must reproduce its runs. A typed one (no `v`) starts a new comparison.
  const isNewComparison = plain.v === undefined && view.values.tab === 'compare';
  const link: Link = {
    tab: 'tab' in viewTexts || plain.v !== undefined ? view.values.tab : undefined,
    instance,
    reference: view.values.reference ?? undefined,
    settings,
    lanes: isNewComparison ? comparableLanes({ settings, lanes }) : lanes,
    design:
      plain.design === undefined ? undefined : openDesign(v.parse(savedDesign, JSON.parse(plain.design))),
    playhead: plain.at === undefined ? undefined : readPlayhead(plain.at),
    mode: view.values.mode,
    columns: plain.columns,
    game: view.values.mode === 'move' ? game : undefined,
    topic: plain.ask,
  };
  return { link, problems: [...view.problems, ...recipe.problems, ...problems, ...laneProblems] };
}

/** The part after `#` of a text that is a link to any copy of the app. */
export const hashInText = (text: string) =>
  /^(?:(?:https?|file):[^\s#]*)?(#v=\d+&\S+)$/.exec(text.trim())?.[1];
