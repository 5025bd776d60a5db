import { useLayoutEffect, useRef } from 'react';
import { prepare } from '../../charts/canvas';
import { drawGlyph, type Glyph } from '../../charts/glyphs';
import { usePalette } from '../hooks/usePalette';
import { useHoveredColumn } from '../lab';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { legendLines, type Shown } from './legend-lines';

/** Drawn by the code that draws the pictures, so the two cannot drift apart. */
function Sample({ glyph }: { glyph: Glyph }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  useLayoutEffect(() => {
    const size = { width: 1.1 * palette.rem, height: 0.9 * palette.rem };
    if (canvas.current) drawGlyph(prepare(canvas.current, size), palette, glyph, size);
  }, [glyph, palette]);
  return <canvas ref={canvas} className="glyph" aria-hidden />;
}

/** The marks that are on screen now, and no others. */
export function Legend(shown: Omit<Shown, 'litColumn' | 'isRushing'>) {
  const { legend } = useText().pictures;
  const litColumn = useHoveredColumn();
  const isRushing = useIsRushing();
  return (
    <ul className="key legend" aria-label={legend.title}>
      {[...legendLines(legend, { ...shown, litColumn, isRushing })].map(([meaning, glyphs]) => (
        <li key={meaning}>
          {[...glyphs].map((glyph) => (
            <Sample key={glyph} glyph={glyph} />
          ))}{' '}
          {meaning}
        </li>
      ))}
      {(shown.view === 'matrix' || shown.closeUp) && (
        <li>
          <b>1×</b> {legend.times}
        </li>
      )}
    </ul>
  );
}
