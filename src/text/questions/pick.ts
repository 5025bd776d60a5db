import { labelOf } from '../../core/labels';
import type { Messages } from '../../i18n/en';
import type { Quiz } from '../../i18n/quiz';
import { joined, say, toned, type Sentence } from '../../i18n/sentence';
import type { Frame } from '../../trace/frame';
import { isRightGuess, leadingContenders, rankingAt, rankingWith, type Ranking } from '../../trace/ranking';
import { pickTableOf } from '../describe';
import { columnName, narrate } from '../narrate';

export const MOST_OPTIONS = 6;

/** Why a guess at the frame's pick was right or wrong. `ranking` lists the guess if it covers anything new. */
function judgeGuess(text: Messages, frame: Frame, ranking: Ranking, guess: number): Sentence {
  const { predict } = text.handsOn;
  if (guess === ranking.chosen) return say`${predict.right} ${narrate(text, frame, ranking)}`;
  const [guessed, winner] = [guess, ranking.chosen].map((column) =>
    ranking.contenders.find((contender) => contender.column === column),
  );
  const names = {
    guess: toned('candidate', columnName(text, frame.instance, guess)),
    chosen: columnName(text, frame.instance, ranking.chosen),
  };
  if (!guessed || !winner) return predict.useless(names);
  if (guessed.status !== 'candidate' && guessed.status !== 'outscored') return predict[guessed.status](names);
  const table = pickTableOf(text, frame.episode.run.settings, ranking);
  if (table && !(guessed.tiesWithChosen && ranking.settledBy !== 'weights')) {
    const [ofGuess, winning] = [guessed, winner].map(({ figures = [] }) =>
      table.merit(figures, frame.instance),
    );
    return predict[isRightGuess(ranking, guess) ? 'likely' : 'byMerit']({
      ...names,
      guessed: ofGuess,
      winning,
    });
  }
  if (guessed.tiesWithChosen) return predict.asGood(names);
  if (isRightGuess(ranking, guess)) return predict.onList(names);
  if (guessed.status === 'outscored') {
    const [guessedScore, winning] = [guessed, winner].map(({ rule, score, gain }) =>
      rule === 'coverage' ? `k = ${gain}` : text.numbers.score(score),
    );
    return predict.outscored({ ...names, guessed: guessedScore, winning });
  }
  return predict.candidate(names);
}

export function pickQuiz(text: Messages, frame: Frame, next: Frame): Quiz {
  const { predict } = text.handsOn;
  const { episode, instance } = frame;
  const ranking = rankingAt(episode, next.stepIndex);
  // Sorted by number, so that the order is no hint.
  const contenders = ranking
    ? leadingContenders(ranking, MOST_OPTIONS).toSorted((a, b) => a.column - b.column)
    : [];
  return {
    question: joined([
      frame.step.kind === 'row' ? narrate(text, frame) : [],
      predict.question(frame.uncovered),
    ]),
    form: 'column',
    options: contenders.map(({ column, gain }) => ({
      value: column,
      label: labelOf(instance.columnLabels, column),
      note: predict.choice(text.numbers.cost(instance, instance.costs[column]), gain),
    })),
    judge([guess]) {
      const withGuess = rankingWith(episode, next.stepIndex, guess);
      if (!withGuess) throw new Error('That step is not a pick');
      return {
        isRight: isRightGuess(withGuess, guess),
        remark: judgeGuess(text, next, withGuess, guess),
        ranking: withGuess,
      };
    },
  };
}
