import { useEffect } from 'react';
import type { Player } from '../../state/player';

/** As in phone.css. */
const STACKED = '(max-width: 860px), (max-height: 520px)';

/** Where the page scrolls, stepping brings the sentence and the picture into view, unless the user has gone on to the panels below. */
export function usePictureInView(player: Player): void {
  useEffect(() => {
    const stopWatching = player.useStore.subscribe((now, before) => {
      const root = document.documentElement;
      if (now.playhead === before.playhead || now.runs !== before.runs || !matchMedia(STACKED).matches)
        return;
      const [story, picture, transport] = ['.story', '.picture', '.transport'].map((name) =>
        document.querySelector(name)?.getBoundingClientRect(),
      );
      if (!story || !picture || !transport || picture.bottom < 0) return;
      if (story.top < -1 || picture.bottom > transport.top + 1) root.scrollTop += story.top;
    });
    return () => stopWatching();
  }, [player]);
}
