import { armsOf, isCourseConstruction } from '../experiment/plan';
import { readColumnList } from '../formats/column-list';
import type { Messages } from '../i18n/en';
import { settingsUsed } from '../solvers/settings';
import type { Experiment } from '../state/experiments';
import { namesTies } from '../text/arm-names';

/** Notes on what affects the costs but is not in the arms' names. `names` are the instances' names. */
export function notesOn(text: Messages, { design, subjects }: Experiment, names: string[]): string[] {
  const arms = armsOf(design);
  const words = text.experiment.notes;
  const hasBareConstruction = arms.some((arm) => isCourseConstruction(arm) && !namesTies(arm, arms));
  const lists = new Set(arms.flatMap((arm) => (settingsUsed(arm).includes('start') && arm.start) || []));
  const lacking = names.filter((_, subject) =>
    [...lists].some((list) => readColumnList(subjects[subject].instance, list).unknown.length > 0),
  );
  return [
    ...(hasBareConstruction ? [words.courseTies(text.settings.names.ties.ranked)] : []),
    ...(lacking.length > 0 ? [words.unknownStart(lacking)] : []),
  ];
}
