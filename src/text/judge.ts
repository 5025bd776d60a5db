import type { Messages } from '../i18n/en';
import { say, toned, type Sentence } from '../i18n/sentence';
import type { Frame } from '../trace/frame';
import { isRightGuess, type Ranking } from '../trace/ranking';
import { columnName, narrate } from './narrate';

/** Why a guess at the frame's pick was right or wrong. `ranking` lists the guess if it covers anything new. */
export function judgeGuess(text: Messages, frame: Frame, ranking: Ranking, guess: number): Sentence {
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
