import { useEffect } from 'react';
import type { Player } from '../../state/player';

/** As in phone.css. */
const STACKED = '(max-width: 860px), (max-height: 520px)';

/** Where the page scrolls, stepping brings the sentence and the picture into view, unless the user is following the method's panel. */
export function usePictureInView(player: Player): void {
  useEffect(() => {
    const stopWatching = player.useStore.subscribe((now, before) => {
      const root = document.documentElement;
      if (now.playhead === before.playhead || now.runs !== before.runs || !matchMedia(STACKED).matches)
        return;
      // A lesson's caption comes before the sentence, and has to stay in view too.
      const [story, picture, method, transport] = [
        '.lesson-bar, .story',
        '.matrix-panel',
        '.method',
        '.transport',
      ].map((name) => document.querySelector(name)?.getBoundingClientRect());
      if (!story || !picture || !method || !transport) return;
      const middle = method.top + method.height / 2;
      if (middle > 0 && middle < transport.top) return;
      if (story.top < -1 || picture.bottom > transport.top + 1) root.scrollTop += story.top;
    });
    return () => stopWatching();
  }, [player]);
}
