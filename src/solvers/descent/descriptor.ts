import { LIMITS } from '../../core/limits';
import { choice } from '../../core/options';
import { isRandomised } from '../construct/begin';
import { constructionCode, constructionReasons, greedyFunction } from '../construct/descriptor';
import { codeAt, defineMethod, type StepInEpisode } from '../method';
import type { PickToMake, Reasons } from '../parts/reasons';
import { repairReasons } from '../search/reasons';
import type { SharedSettings } from '../shared-settings';
import { descending, DESCENT_REPAIR, neighboursIn } from './descent';

function reasons(pick: PickToMake, settings: SharedSettings): Reasons<undefined> {
  if (pick.iteration === 0) return constructionReasons(pick, settings);
  const takenOut = pick.steps.flatMap((step) => (step.kind === 'remove' ? [step.column] : []));
  // Here first and best are about neighbours, so a tie within a repair simply goes to the lowest number.
  return {
    ...repairReasons(pick.partial, DESCENT_REPAIR, Infinity, new Set(takenOut)),
    repair: undefined,
    settledBy: 'index',
  };
}

function pseudocode(at: StepInEpisode, settings: SharedSettings) {
  const { step, opening } = at;
  if (opening.kind === 'start')
    return [...constructionCode(at, settings), ...codeAt(step, [['prune', 0, 'prune']])];
  const isFirst = settings.improvement === 'first';
  const scan = codeAt(step, [
    ['eachSubset', 0, 'neighbour'],
    ['takeOut', 1, 'remove'],
    ['repairWithout', 1, 'add'],
    ['prune', 1, 'prune'],
    [isFirst ? 'moveFirst' : 'noteBest', 1, 'verdict'],
  ]);
  if (isFirst) return scan;
  const isMove = opening.kind === 'neighbour' && opening.isMove;
  const move = { line: 'moveBest', depth: 0, isCurrent: isMove } as const;
  return [...scan.map((line) => ({ ...line, isCurrent: line.isCurrent && !isMove })), move];
}

export const descent = defineMethod(
  { count: choice(['all', 'neighbours']) },
  {
    family: 'local',
    uses: {
      usual: ['function', 'ties', 'improvement', 'seed', 'drop'],
      rare: ['count', 'timeLimit', 'start'],
    },
    headline: ['improvement'],
    schedule: () => ({ restarts: 1, iterations: LIMITS.iterations, isOpenEnded: true }),
    unit: 'neighbour',
    isRandom: isRandomised,
    buildsWith: greedyFunction,
    engine: { kind: 'stepped', solver: descending, changesPerCheckpoint: 1, reasons },
    pseudocode,
    questions: () => ['opens', 'redundant', 'verdict'],
    summary: ({ episodes, improvements: moves }, settings) => ({
      moves,
      evaluations: neighboursIn(Math.max(0, episodes - 1), moves, settings),
    }),
  },
);
