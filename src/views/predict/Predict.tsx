import { useEffect, useMemo, useRef } from 'react';
import { answerQuestion, askNext, chooseTopic } from '../../state/predicting';
import { narrate } from '../../text/narrate';
import { positionText } from '../../text/position-text';
import { quizAt, topicName } from '../../text/questions/quiz';
import { frameAt } from '../../trace/frame';
import { topicAt, topicsOf } from '../../trace/questions';
import { Explained } from '../controls/Terms';
import { useReferences } from '../hooks/useReferences';
import { useStateFor } from '../hooks/useStateFor';
import { Reasons } from '../inspect/MethodPanel';
import { ModePanels } from '../inspect/ModePanels';
import { Pseudocode } from '../inspect/Pseudocode';
import { RunFigures } from '../inspect/RunFigures';
import { useStage } from '../lab';
import { useMoment } from '../run/useMoment';
import { WhyTable } from '../run/WhyTable';
import { useText } from '../text';
import { Answers } from './Answers';

const NO_ROWS: readonly number[] = [];

function TopicChoice() {
  const text = useText();
  const { predict } = text.handsOn;
  const stage = useStage();
  const { settings, topic = '' } = stage.useStore();
  const topics = topicsOf(settings);
  if (topics.length === 1) return null;
  return (
    <select
      aria-label={predict.topic}
      value={topics.includes(topic) ? topic : ''}
      onChange={({ target }) => chooseTopic(stage, target.value || undefined)}
    >
      <option value="">{predict.allTopics}</option>
      {topics.map((each) => (
        <option key={each} value={each}>
          {topicName(text, settings, each)}
        </option>
      ))}
    </select>
  );
}

export function Predict() {
  const text = useText();
  const { predict } = text.handsOn;
  const stage = useStage();
  const player = stage.players.inspect;
  const moment = useMoment(player);
  const { frame, ranking, rivals } = moment;
  const { episode, stepIndex, instance } = frame;
  const references = useReferences();
  const playing = player.useStore((state) => state.playing);
  const { score, topic: wanted, guess: lastGuess } = stage.useStore();
  const guess = lastGuess?.shownAt === stepIndex ? lastGuess : undefined;
  const judgement = useMemo(
    () => guess && quizAt(text, frameAt(episode, guess.askedAt), guess.topic)?.judge(guess.answer),
    [text, episode, guess],
  );
  const topic = judgement || episode.isAwaited ? undefined : topicAt(episode, stepIndex, wanted);
  const quiz = useMemo(
    () => (topic === undefined ? undefined : quizAt(text, frame, topic)),
    [text, frame, topic],
  );
  const [ticked, setTicked] = useStateFor(`${episode.index} ${stepIndex} ${quiz?.subject}`, NO_ROWS);
  const selection = useMemo(
    () =>
      quiz?.form === 'rows'
        ? {
            ...frame,
            subject: quiz.subject,
            changedRows: [],
            atRisk: { rows: ticked, why: 'guessed' as const },
          }
        : frame,
    [frame, quiz, ticked],
  );
  function answer(given: readonly number[]): void {
    if (quiz && topic) answerQuestion(stage, topic, given, quiz.judge(given).isRight);
    setTicked(NO_ROWS);
  }

  // The control that was used is gone after each turn, so the focus moves to the next one.
  const turn = useRef<HTMLDivElement>(null);
  const hasJudgement = judgement !== undefined;
  useEffect(() => {
    if (document.activeElement === document.body && score.asked > 0)
      turn.current?.querySelector<HTMLElement>('button, input')?.focus({ preventScroll: true });
  }, [hasJudgement, score]);

  return (
    <ModePanels
      sentence={quiz?.question ?? judgement?.remark ?? narrate(text, frame, ranking)}
      isAnnounced={!playing}
      figures={<RunFigures frame={frame} />}
      selection={selection}
      rivals={quiz ? undefined : rivals}
      onColumn={quiz?.form === 'column' ? (column) => answer([column]) : undefined}
    >
      <div className="panel-head">
        <h2 className="place" data-testid="place">
          <Explained text={positionText(text, frame)} />
        </h2>
        <span className="aside">{predict.step(stepIndex + 1)}</span>
      </div>
      <Pseudocode frame={frame} hidesLimits={topic === 'limits'} />
      <div className="reasons predicting" ref={turn}>
        <div className="panel-head">
          <h2>{predict.score(score.right, score.asked)}</h2>
          {quiz ? (
            <TopicChoice />
          ) : (
            <button className="small primary" onClick={() => askNext(stage)}>
              {predict.next}
            </button>
          )}
        </div>
        {quiz ? (
          <Answers
            key={episode.index}
            instance={instance}
            quiz={quiz}
            ticked={ticked}
            onTick={setTicked}
            onAnswer={answer}
          />
        ) : judgement?.ranking ? (
          <WhyTable episode={episode} ranking={judgement.ranking} rivalry={predict.marks} />
        ) : (
          <Reasons moment={moment} references={references} />
        )}
      </div>
    </ModePanels>
  );
}
