import { useEffect, useMemo, useRef } from 'react';
import { shortName } from '../../charts/names';
import { labelOf } from '../../core/labels';
import { joined } from '../../i18n/sentence';
import { askNextPick, guessPick } from '../../state/modes';
import { judgeGuess } from '../../text/judge';
import { narrate } from '../../text/narrate';
import type { Frame } from '../../trace/frame';
import { leadingContenders, rankingAt, rankingWith, type Ranking } from '../../trace/ranking';
import { useStage } from '../lab';
import { useHoversColumns } from '../run/hovering';
import { useMoment } from '../run/useMoment';
import { WhyTable } from '../run/WhyTable';
import { useText } from '../text';
import { Ledger } from './Ledger';
import { Panels } from './Panels';
import { Pseudocode } from './Pseudocode';
import { RunFigures } from './RunFigures';

const CHOICES = 6;
const LONGEST_NAME = 18;

/** Sorted by number, so that the order is no hint. */
function Options({ frame: { instance }, pick }: { frame: Frame; pick: Ranking }) {
  const { handsOn, numbers } = useText();
  const stage = useStage();
  const hoversColumns = useHoversColumns();
  const choices = leadingContenders(pick, CHOICES).toSorted((a, b) => a.column - b.column);
  return (
    <div className="choices" role="group" aria-label={handsOn.predict.choices} {...hoversColumns}>
      {choices.map(({ column, gain }) => (
        <button key={column} data-index={column} onClick={() => guessPick(stage, column)}>
          <b className="truncated" title={labelOf(instance.columnLabels, column)}>
            {shortName(instance.columnLabels, column, LONGEST_NAME)}
          </b>{' '}
          <span className="aside">
            {handsOn.predict.choice(numbers.cost(instance, instance.costs[column]), gain)}
          </span>
        </button>
      ))}
    </div>
  );
}

export function Predict() {
  const text = useText();
  const { predict } = text.handsOn;
  const stage = useStage();
  const player = stage.players.inspect;
  const { frame, ranking, rivals } = useMoment(player);
  const { episode, stepIndex } = frame;
  const playing = player.useStore((state) => state.playing);
  const guess = stage.useStore((state) =>
    state.guess?.stepIndex === stepIndex ? state.guess.column : undefined,
  );
  const score = stage.useStore((state) => state.score);
  const answer = useMemo(
    () => (guess === undefined ? undefined : rankingWith(episode, stepIndex, guess)),
    [episode, stepIndex, guess],
  );
  const question = answer ? undefined : rankingAt(episode, stepIndex + 1);
  const told =
    answer && guess !== undefined ? judgeGuess(text, frame, answer, guess) : narrate(text, frame, ranking);

  // The button that was pressed is gone after each turn, so the focus moves to the next one.
  const turn = useRef<HTMLDivElement>(null);
  const hasAnswer = answer !== undefined;
  useEffect(() => {
    if (document.activeElement === document.body && score.asked > 0)
      turn.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [hasAnswer, score]);
  return (
    <Panels
      sentence={
        question ? joined([frame.step.kind === 'row' ? told : [], predict.question(frame.uncovered)]) : told
      }
      isAnnounced={!playing}
      figures={<RunFigures frame={frame} />}
      selection={frame}
      rivals={question ? undefined : rivals}
      onColumn={question && ((column) => guessPick(stage, column))}
    >
      <Pseudocode frame={frame} />
      <div className="reasons predicting" ref={turn}>
        <div className="panel-head">
          <h2>{predict.score(score.right, score.asked)}</h2>
          {!question && (
            <button className="small primary" onClick={() => askNextPick(stage)}>
              {predict.next}
            </button>
          )}
        </div>
        {question && <Options frame={frame} pick={question} />}
        {answer && <WhyTable episode={episode} ranking={answer} rivalry={predict.marks} />}
        {!question &&
          !answer &&
          (ranking ? (
            <WhyTable episode={episode} ranking={ranking} />
          ) : (
            frame.toBeat !== undefined && <Ledger frame={frame} />
          ))}
      </div>
    </Panels>
  );
}
