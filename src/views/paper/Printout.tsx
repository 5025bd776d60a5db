import { useState } from 'react';
import { createPortal } from 'react-dom';
import { stillStage } from '../../state/still-stage';
import { useIsPrinting } from '../hooks/useIsPrinting';
import { useOnStage, useStage } from '../lab';
import { Slide } from './Slide';
import { useFixedLayout } from './useFixedLayout';

function Screen() {
  const stage = useStage();
  const [still] = useState(() => stillStage(stage));
  useFixedLayout();
  return createPortal(
    <div className="paper slide printout">
      <Slide stage={still} />
    </div>,
    document.body,
  );
}

/** The browser's own Print gives the screen as a slide. Experiment prints as it is, and so does an open preview. */
export function Printout() {
  const isPrinting = useIsPrinting();
  const tab = useOnStage((state) => state.tab);
  return isPrinting && tab !== 'experiment' && !document.querySelector('.preview') && <Screen />;
}
