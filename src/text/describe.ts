import type { AnswerNote } from '../formats/answers/found';
import type { PlainProblem, Problem, Warning } from '../formats/problems';
import type { Messages } from '../i18n/en';
import type { Words } from '../i18n/method-words';
import type { FieldWords, Wordings } from '../i18n/wordings';
import { iterationsIn } from '../solvers/method';
import {
  methodOf,
  scheduleOf,
  settingsUsed,
  usesSeed,
  type SettingKey,
  type Settings,
  type SettingsProblem,
} from '../solvers/settings';
import type { Ranking } from '../trace/ranking';

export function word<Coded extends { code: string }>(wordings: Wordings<Coded>, detail: Coded): string {
  return wordings[detail.code as Coded['code']](detail);
}

export function describeProblem(text: Messages, problem: Problem | SettingsProblem): string {
  const { files, settings } = text;
  if (problem.code === 'noLayout')
    return files.noLayout(files.formats[problem.nearest], describeProblem(text, problem.cause));
  return word<PlainProblem | SettingsProblem>({ ...files.problems, ...settings.problems }, problem);
}

export const describeWarning = (text: Messages, warning: Warning) => word(text.files.warnings, warning);

export const describeNote = (text: Messages, note: AnswerNote) => word(text.files.answerNotes, note);

export const wordsOf = (text: Messages, { algorithm }: Pick<Settings, 'algorithm'>): Words =>
  text.methods[algorithm];

/** The label and help of any setting, shared or a method's own; given `chosen`, as they fit that method. */
export function fieldWords(text: Messages, key: SettingKey, chosen?: Settings): FieldWords {
  const tables: Record<string, FieldWords>[] = [
    text.settings.fields,
    ...Object.values(text.methods).map(({ fields }) => fields),
  ];
  const words = tables.filter((fields) => key in fields)[0][key];
  return { ...words, help: (chosen && wordsOf(text, chosen).help[key]) ?? words.help };
}

/** How to call each word of a setting that is a choice. */
export function valueNames(text: Messages, key: SettingKey): Record<string, string> {
  const {
    methods,
    settings: { names },
  } = text;
  const all: Partial<Record<SettingKey, Record<string, string>>> = {
    algorithm: Object.fromEntries(Object.entries(methods).map(([algorithm, { name }]) => [algorithm, name])),
    function: names.functions,
    ties: names.ties,
    improvement: names.improvements,
    restartsUse: names.restartsUse,
  };
  return all[key] ?? fieldWords(text, key).names ?? {};
}

/** One setting with its value, as in "tolerance 10%". */
export function settingPhrase(text: Messages, key: SettingKey, settings: Settings): string {
  const value = settings[key];
  const name =
    key === 'drop'
      ? `${methodOf(settings).unit === 'neighbour' ? 'd' : 'D'} =`
      : fieldWords(text, key).label.toLowerCase();
  if (typeof value === 'number') return `${name} ${text.numbers.exact(value)}`;
  // After a colon, the name of a value goes on to explain it.
  return `${name}: ${valueNames(text, key)[String(value)]?.split(':')[0] ?? value}`;
}

function describeLength({ settings: words }: Messages, settings: Settings): string[] {
  const used = settingsUsed(settings);
  if (!used.includes('iterations')) return [];
  const schedule = scheduleOf(settings);
  const isScheduled = used.includes('restarts') && (settings.restarts ?? settings.restartIterations) !== null;
  const total = words.summary.iterations(iterationsIn(schedule));
  return [isScheduled && schedule.restarts > 1 ? words.summary.inRestarts(total, schedule.restarts) : total];
}

/** What the method is, and then how long it runs and from which seed, where those matter to it. */
export function partsOf(text: Messages, settings: Settings): { method: string[]; extent: string[] } {
  const seed = usesSeed(settings) ? [text.settings.summary.seed(settings.seed)] : [];
  return {
    method: wordsOf(text, settings).title(settings),
    extent: [...describeLength(text, settings), ...seed],
  };
}

/** The one line behind which the settings stay folded. */
export function describeSettings(text: Messages, settings: Settings): string {
  const { method, extent } = partsOf(text, settings);
  return [...method, ...extent].join(' · ');
}

/** The method's own table, for a pick that has figures for it. */
export const pickTableOf = (text: Messages, settings: Settings, { contenders }: Ranking) =>
  contenders[0].figures && wordsOf(text, settings).pickTable;
