import { useEffect, useState } from 'react';
import { armsOf } from '../../experiment/plan';
import type { Lesson } from '../../state/lessons/lesson';
import type { Stage } from '../../state/stage';
import { armNames } from '../../text/arm-names';
import { lessonTitle, momentCaption } from '../../text/lesson-text';
import { Panel } from '../controls/Panel';
import { useLab } from '../lab';
import { useText } from '../text';
import { Slide } from './Slide';
import { useIsShowing } from './useIsShowing';

/** The lesson's title and one of its captions, as the bar above the screen has them. */
export function MomentCaption({ lesson, index }: { lesson: Lesson; index: number }) {
  const text = useText();
  return (
    <>
      <strong>{lessonTitle(text, lesson)}.</strong> {momentCaption(text, lesson, index)}
    </>
  );
}

interface Props {
  lesson: Lesson;
  index: number;
  onReady: (index: number) => void;
}

function Shown({ lesson, index, onReady, stage }: Props & { stage: Stage }) {
  const text = useText();
  const isReady = useIsShowing(stage);
  useEffect(() => {
    if (isReady) onReady(index);
  }, [isReady, onReady, index]);
  const { design } = lesson.moments[index].view;
  return (
    <Slide
      stage={stage}
      place={text.paper.place(index + 1, lesson.moments.length)}
      caption={<MomentCaption lesson={lesson} index={index} />}
    >
      {design && (
        <Panel name="arms">
          <h2>{text.experiment.setup.algorithms}</h2>
          <ul>
            {armNames(text, armsOf(design)).map((name) => (
              <li key={name}>{name}</li>
            ))}
          </ul>
        </Panel>
      )}
    </Slide>
  );
}

/** One moment of the open lesson, on a stage of its own that computes its runs. */
export function LessonSlide(props: Props) {
  const { work } = useLab();
  const { index } = props;
  const [stage, setStage] = useState<Stage>();
  useEffect(() => {
    let made: Stage | undefined;
    // Each slide gets a task of its own, so that a long lesson does not hold up the page.
    const timer = setTimeout(() => setStage((made = work.stageOfMoment(index))));
    return () => {
      clearTimeout(timer);
      made?.close();
    };
  }, [work, index]);
  return stage && <Shown {...props} stage={stage} />;
}
