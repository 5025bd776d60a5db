import { useState } from 'react';
import { createPortal } from 'react-dom';
import { showsMoment } from '../../state/lessons/on-stage';
import { stillStage } from '../../state/still-stage';
import { useLab, useStage } from '../lab';
import { MomentCaption } from './LessonSlides';
import { Slide } from './Slide';
import { useFixedLayout } from './useFixedLayout';

export function PrintedScreen() {
  const stage = useStage();
  const [still] = useState(() => stillStage(stage));
  const { work } = useLab();
  const { lesson } = work.useStore.getState();
  const isCaptioned =
    lesson && showsMoment(stage, lesson.moments[lesson.slide], work.experiments.useStore.getState().design);
  useFixedLayout();
  return createPortal(
    <div className="paper slide printout">
      <Slide stage={still} caption={isCaptioned && <MomentCaption lesson={lesson} index={lesson.slide} />} />
    </div>,
    document.body,
  );
}
