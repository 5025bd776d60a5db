import type { Messages } from '../../i18n/en';
import type { Quiz } from '../../i18n/quiz';
import { joined } from '../../i18n/sentence';
import type { Settings } from '../../solvers/settings';
import { isPick } from '../../solvers/steps';
import { frameAt, type Frame } from '../../trace/frame';
import { wordsOf } from '../describe';
import { narrate } from '../narrate';
import { limitsQuiz, opensQuiz, redundantQuiz, verdictQuiz } from './iteration';
import { pickQuiz } from './pick';

export function topicName(text: Messages, settings: Settings, topic: string): string {
  const shared: Partial<Record<string, string>> = text.handsOn.predict.topics;
  return shared[topic] ?? wordsOf(text, settings).questions?.[topic].name ?? topic;
}

function eventQuiz(text: Messages, next: Frame, topic: string): Quiz | undefined {
  const { predict } = text.handsOn;
  const asked = wordsOf(text, next.episode.run.settings).questions?.[topic].ask(next);
  if (!asked) return undefined;
  return {
    question: asked.question,
    form: 'option',
    options: asked.options.map(({ label, note }, value) => ({ value, label, note })),
    judge([answer]) {
      const { isRight } = asked.options[answer];
      return { isRight, remark: joined([isRight ? predict.right : predict.wrong, narrate(text, next)]) };
    },
  };
}

/** The question at a frame, on the topic that `topicAt` gave for it. */
export function quizAt(text: Messages, frame: Frame, topic: string): Quiz | undefined {
  if (topic === 'limits' && frame.step.kind === 'draw') return limitsQuiz(text, frame, frame.step);
  const next = frameAt(frame.episode, frame.stepIndex + 1);
  const { step } = next;
  if (isPick(step)) return pickQuiz(text, frame, next);
  if (step.kind === 'remove') return opensQuiz(text, frame, step.column);
  if (step.kind === 'prune') return redundantQuiz(text, frame, next, step.column);
  return step.kind === 'verdict' ? verdictQuiz(text, next, step) : eventQuiz(text, next, topic);
}
