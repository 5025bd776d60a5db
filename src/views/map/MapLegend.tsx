import { useLayoutEffect, useRef } from 'react';
import { prepare } from '../../charts/canvas';
import { drawMapGlyph, type MapGlyph } from '../../charts/map/marks';
import { canvasPen } from '../../charts/map/pen';
import type { Subject } from '../../charts/picture';
import { usePalette } from '../hooks/usePalette';
import { useStage } from '../lab';
import { useText } from '../text';
import { mapLegend } from './map-words';

function Sample({ glyph }: { glyph: MapGlyph }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  useLayoutEffect(() => {
    const side = 1.05 * palette.rem;
    if (!canvas.current) return;
    const pen = canvasPen(prepare(canvas.current, { width: side, height: side }), palette);
    drawMapGlyph(pen, palette, glyph, [side / 2, side / 2], 0.95 * side);
  }, [glyph, palette]);
  return <canvas ref={canvas} className="glyph square" aria-hidden />;
}

export function MapLegend({ hasRoles, ...subject }: Subject & { hasRoles: boolean }) {
  const text = useText();
  const isPointedAt = useStage().useHover(({ column, row }) => (column ?? row) !== undefined);
  return (
    <ul className="key legend" aria-label={text.map.legend.title}>
      {mapLegend(text, subject, hasRoles, isPointedAt).map(({ glyphs, meaning }) => (
        <li key={meaning}>
          {glyphs.map((glyph) => (
            <Sample key={glyph} glyph={glyph} />
          ))}{' '}
          {meaning}
        </li>
      ))}
    </ul>
  );
}
