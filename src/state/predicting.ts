// What the user can do in Predict.
import { momentAt, START, stepBy, towards, type Playhead } from '../trace/playhead';
import { hasQuestion } from '../trace/questions';
import type { Stage } from './stage';

/** The search for the next question gives up after this many steps. */
const MOST_STEPS = 20_000;

/** Goes to the next question, from the start of the run if there is none ahead. If the run has none on the chosen topic, any topic will do. */
export function askNext(stage: Stage): void {
  const { topic, guess } = stage.useStore.getState();
  let isFound = true;
  stage.players.inspect.move((runs, from) => {
    const isQuestion = (playhead: Playhead) => hasQuestion(runs[0], playhead, topic);
    const first = (start: Playhead) =>
      isQuestion(start) ? start : towards(runs, start, MOST_STEPS, isQuestion);
    const ahead = first(guess?.topic === 'limits' ? stepBy(runs, from, 1) : from);
    const found = isQuestion(ahead) ? ahead : first(START);
    isFound = isQuestion(found);
    return isFound ? found : from;
  });
  if (!isFound && topic !== undefined) chooseTopic(stage, undefined);
}

/** Notes the answer to the question on screen, and shows the step that it was about. */
export function answerQuestion(
  stage: Stage,
  topic: string,
  answer: readonly number[],
  isRight: boolean,
): void {
  const player = stage.players.inspect;
  const { runs, playhead } = player.useStore.getState();
  const { step } = momentAt(runs[0], playhead);
  const ahead = Number(topic !== 'limits');
  player.step(ahead);
  stage.hover(undefined);
  stage.noteGuess({ topic, answer, askedAt: step, shownAt: step + ahead }, isRight);
}

export function chooseTopic(stage: Stage, topic: string | undefined): void {
  stage.setTopic(topic);
  askNext(stage);
}
