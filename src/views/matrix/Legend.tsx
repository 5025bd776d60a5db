import { useLayoutEffect, useRef } from 'react';
import { fillBox, prepare } from '../../charts/canvas';
import { drawMark } from '../../charts/matrix/marks';
import type { Role } from '../../trace/frame';
import { usePalette } from '../hooks/usePalette';
import { useText } from '../text';

const MEANINGS = ['cover', 'removed', 'uncovered', 'candidate', 'added', 'redundant'] as const;

/** Drawn by the code that draws the matrix, so the two cannot drift apart. */
function Glyph({ meaning }: { meaning: Role | 'uncovered' }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const size = { width: palette.rem, height: 0.8 * palette.rem };
    const context = prepare(canvas.current, size);
    if (meaning === 'uncovered')
      fillBox(context, palette.uncovered, 0.35, {
        left: 0,
        top: 0.2 * size.height,
        ...size,
        height: 0.6 * size.height,
      });
    else
      drawMark(context, palette, meaning, {
        x: size.width / 2,
        y: size.height / 2,
        ...size,
        matters: meaning === 'candidate',
      });
  }, [meaning, palette]);
  return <canvas ref={canvas} className="glyph" aria-hidden />;
}

export function Legend() {
  const { roles } = useText().inspect;
  return (
    <ul className="key legend">
      {MEANINGS.map((meaning) => (
        <li key={meaning}>
          <Glyph meaning={meaning} /> {roles[meaning]}
        </li>
      ))}
    </ul>
  );
}
