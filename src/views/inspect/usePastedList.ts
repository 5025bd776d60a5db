import { useEffect } from 'react';
import { hashInText } from '../../state/links/link';
import { listColumns } from '../../state/modes';
import { useStage } from '../lab';
import { TAKES_TEXT } from '../run/keys';

/** In Try it, text pasted outside a field is a list of columns rather than an instance, even before that view has arrived. */
export function usePastedList(): void {
  const stage = useStage();
  const isTrying = stage.useStore(({ mode }) => mode === 'trial');
  useEffect(() => {
    if (!isTrying) return undefined;
    const paste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain');
      if (!text || hashInText(text) || (event.target instanceof Element && event.target.matches(TAKES_TEXT)))
        return;
      event.preventDefault();
      listColumns(stage, text);
    };
    window.addEventListener('paste', paste, true);
    return () => window.removeEventListener('paste', paste, true);
  }, [stage, isTrying]);
}
