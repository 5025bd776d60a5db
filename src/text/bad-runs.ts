import type { RunFile } from '../formats/results/run-file';
import type { Messages } from '../i18n/en';
import { word } from './describe';

const MOST_LISTED = 50;

/** A heading, and each fault with its file and line. */
export function describeBadRuns(
  { imported }: Messages,
  { files, hasOthers }: { files: RunFile[]; hasOthers: boolean },
): [string, ...string[]] {
  const all = files.flatMap(({ name, problems }) => problems.map((problem) => ({ name, problem })));
  const listed = all
    .slice(0, MOST_LISTED)
    .map(({ name, problem }) => `${name}: ${word(imported.problems, problem)}`);
  return [
    imported.notLoaded(hasOthers),
    ...listed,
    ...(all.length > MOST_LISTED ? [imported.more(all.length - MOST_LISTED)] : []),
  ];
}
