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
import { readRail, writeRail } from '../../formats/numbers/rail';
import { FORMAT_IDS, type FormatId } from '../../formats/problems';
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
 * version 5, `mode=move` with the fields that begin with `move.`, and `ask`; version 6, `lesson`, `embed`, the settings
 * `redundancy`, `prices` and `count`, the functions `c/size` and `random-row`, and three methods with their settings.
 */
const LINK_VERSION = 6;
/** Some mail and chat programs break longer links. */
export const LONGEST_DATA = 6000;
/** Stands for the last step of an episode, however many it has. */
export const LAST_STEP = 999_999_999;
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

/** What a link shows of its instance. */
export type View = Omit<Link, 'instance' | 'reference'>;

/** Empty if the text is too long for a link. */
function pack(text: string): string {
  const packed = gzipSync(strToU8(text), { mtime: 0 });
  if (packed.length > 0.75 * LONGEST_DATA) return '';
  return btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(data: string): string {
  demand(data.length <= LONGEST_DATA);
  const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
  return strFromU8(new Unpacker().gunzip(packed));
}

export function saveSmallInstance(instance: Instance) {
  const plan = planOf(instance);
  return plan ? savePlan(plan) : saveInstance(instance, writeRail(instance));
}

/** The instance encoded for a link; empty if it is too large. */
export const linkData = perInstance((instance): string => {
  const { rowCount, columnCount, geography } = instance;
  const matrixSize = geography
    ? geography.kind === 'table'
      ? rowCount * columnCount
      : 4 * rowCount
    : nonzerosOf(instance);
  // Compressing an instance that cannot fit would delay the first render.
  if (matrixSize + columnCount > 4 * LONGEST_DATA) return '';
  return pack(JSON.stringify(saveSmallInstance(instance)));
});

function readData(data: string): Instance {
  const saved = v.parse(v.union([savedInstance, savedPlan]), JSON.parse(unpack(data)));
  const instance =
    'rail' in saved ? openInstance(saved, readRail(saved.rail)) : instanceOfPlan(openPlan(saved));
  demand(instance);
  return instance;
}

const fieldsOf = (hash: string) => new Map(new URLSearchParams(hash.replace(/^#/, '')));

const prefixed = (prefix: string, texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [prefix + name, text]));

export const laneTexts = ([a, b]: Lanes) => ({
  ...prefixed(LANE_PREFIXES[0], a),
  ...prefixed(LANE_PREFIXES[1], b),
});

export function instanceTexts({ instance, origin }: Entry, withData = true): Record<string, string> {
  if (origin.kind === 'sample') return { sample: origin.sample };
  if (origin.kind === 'generated')
    return prefixed(RECIPE_PREFIX, { kind: origin.recipe.kind, ...optionTexts(RECIPE, origin.recipe) });
  const named = { name: origin.name, format: origin.format, file: fingerprint(instance) };
  if (!withData) return named;
  const data = linkData(instance);
  const radius = instance.geography && commonRadius(instance.geography);
  return {
    ...named,
    ...(data && { data }),
    ...(!data && radius !== undefined && { radius: String(radius) }),
  };
}

/** The part of the address after `#`. The instance comes last, so that a truncated link is detected. */
export function writeLink(entry: Entry, view: View, withData = true): string {
  const { tab, settings, lanes, design, playhead, mode, columns, game, topic } = view;
  const hasOwnLanes = JSON.stringify(lanes) !== JSON.stringify(DEFAULT_LANES);
  return new URLSearchParams({
    v: String(LINK_VERSION),
    ...(tab && tab !== 'inspect' && { tab }),
    ...settingTexts(settings),
    ...(hasOwnLanes && laneTexts(lanes)),
    ...(design && { design: JSON.stringify(saveDesign(design)) }),
    ...(playhead && { at: writePlayhead(playhead) }),
    ...(mode && mode !== 'watch' && { mode }),
    ...(columns !== undefined && { columns }),
    ...(game && prefixed(GAME_PREFIX, game)),
    ...(topic && { ask: topic }),
    ...(entry.reference !== undefined && { reference: String(entry.reference) }),
    ...instanceTexts(entry, withData),
  }).toString();
}

/** A link that only names its file, for a lesson, which carries each file once. */
export const writeScene = (entry: Entry, view: View) => writeLink(entry, view, false);

/** A link that holds the text of a lesson file and nothing else; undefined if that is too long. */
export function writeLessonLink(text: string): string | undefined {
  const data = pack(text);
  return data ? `v=${LINK_VERSION}&lesson=${data}` : undefined;
}

/** The text of the lesson file in a link, if it has one. Throws if the link is damaged or from a newer version. */
export function lessonInLink(hash: string): string | undefined {
  const fields = fieldsOf(hash);
  const data = fields.get('lesson');
  if (data === undefined) return undefined;
  checkVersion(Number(fields.get('v') ?? LINK_VERSION), LINK_VERSION);
  return unpack(data);
}

export const writePlayhead = ({ episode, step }: Playhead) =>
  episode === Infinity ? 'end' : `${episode}.${clamp(step, 0, LAST_STEP)}`;

export function readPlayhead(text: string): Playhead {
  if (text === 'end') return END;
  demand(/^\d{1,9}\.\d{1,9}$/.test(text));
  const [episode, step] = text.split('.').map(Number);
  return { episode, step };
}

/** Throws if the link is damaged or from a newer version. Invalid settings are skipped and reported. */
export function readLink(hash: string): { link: Link; problems: SettingsProblem[] } {
  const left = fieldsOf(hash);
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
