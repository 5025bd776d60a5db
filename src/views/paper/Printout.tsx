import { useIsPrinting } from '../hooks/useIsPrinting';
import { useOnStage } from '../lab';
import { deferred } from '../deferred';

const PrintedScreen = deferred('PrintedScreen');

/** The browser's own Print gives the screen as a slide. Experiment prints as it is, and so does an open preview. */
export function Printout() {
  const isPrinting = useIsPrinting();
  const tab = useOnStage((state) => state.tab);
  return isPrinting && tab !== 'experiment' && !document.querySelector('.preview') && <PrintedScreen />;
}
