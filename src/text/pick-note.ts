import { inFileUnits } from '../core/cost';
import { labelOf } from '../core/labels';
import type { Messages } from '../i18n/en';
import type { Ranking } from '../trace/ranking';
import type { Episode } from '../trace/replay';
import { wordsOf } from './describe';
import { pickFacts } from './narrate';

/** How the candidates came about, which rule chose among them and how, and what the other rule would have taken. */
export function explainPick(text: Messages, { run }: Episode, ranking: Ranking): string {
  const { why, numbers } = text;
  const { instance, settings } = run;
  const { candidates, chosen, repair, otherwise, settledBy, tieCount, cappedCount } = ranking;
  const nameOf = (column: number) => labelOf(instance.columnLabels, column);
  if (ranking.contenders[0].rule === 'random-row') return why.equalChances(candidates.length);
  const methodNote = !repair && wordsOf(text, settings).pickNote;
  if (methodNote) return methodNote.explain(pickFacts(text, instance, ranking));

  const parts: string[] = [];
  if (settledBy === 'first' || settledBy === 'best') {
    const tolerance = settings.tolerance === 'all' ? undefined : numbers.exactPercent(settings.tolerance);
    if (candidates.length === 1)
      parts.push(tolerance && settings.tolerance !== 0 ? why.alone(tolerance) : why.rulesAgree);
    else if (repair) {
      parts.push(
        candidates.length === tieCount ? why.tied(tieCount) : why.within(candidates.length, tolerance),
      );
      parts.push(
        why.rules({
          rule: settledBy,
          first: nameOf(repair.first),
          best: nameOf(repair.best),
          by: repair.bestBy,
          runnerUp: nameOf(repair.runnerUp ?? repair.best),
        }),
      );
    }
  } else if (candidates.length === 1) parts.push(why.noTie);
  else if (settledBy !== 'weights') {
    parts.push(why.tied(tieCount), why.settled(settledBy, nameOf(chosen)));
    if (otherwise)
      parts.push(
        why.otherwise(otherwise.rule, otherwise.column === chosen ? undefined : nameOf(otherwise.column)),
      );
  }
  if (repair && cappedCount > 0)
    parts.push(why.shutOut(numbers.exact(inFileUnits(instance, repair.cap)), cappedCount));
  return parts.join(' ');
}
