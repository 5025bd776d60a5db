import { useSyncExternalStore } from 'react';
import { PAPER, readPalette, type Palette } from '../../charts/palette';
import { useIsOnPaper } from '../lab';

let palette: Palette | undefined;

function watchPalette(onChange: () => void): () => void {
  const watching = new AbortController();
  const reread = (event: Event) => {
    const fresh = readPalette();
    if (event.type === 'loadingdone' || JSON.stringify(fresh) !== JSON.stringify(palette)) palette = fresh;
    onChange();
  };
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', reread, watching);
  window.addEventListener('resize', reread, watching);
  document.fonts.addEventListener('loadingdone', reread, watching);
  return () => watching.abort();
}

/** Changes with the theme, the text size and the arrival of the font. */
export function usePalette(): Palette {
  const onScreen = useSyncExternalStore(watchPalette, () => (palette ??= readPalette()));
  return useIsOnPaper() ? PAPER : onScreen;
}
