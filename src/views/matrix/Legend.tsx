import { useLayoutEffect, useRef } from 'react';
import { canvasPen } from '../../charts/canvas-pen';
import { MATRIX_GLYPHS, type GlyphSet, type LegendEntry } from '../../charts/glyphs';
import { svgPen } from '../../charts/svg-pen';
import { usePalette } from '../hooks/usePalette';
import { useHoveredColumn, useIsOnPaper } from '../lab';
import { useIsRushing } from '../run/useIsRushing';
import { useText } from '../text';
import { matrixLegend, type Shown } from './legend-lines';

/** Drawn by the code that draws the pictures, so that the two always match. */
function Sample<Name>({ glyphSet, glyph }: { glyphSet: GlyphSet<Name>; glyph: Name }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const palette = usePalette();
  useLayoutEffect(() => {
    const size = glyphSet.sizeAt(palette.rem);
    svg.current?.replaceChildren();
    const pen = canvas.current
      ? canvasPen(canvas.current, size, palette)
      : svg.current && svgPen(svg.current, palette);
    if (pen) glyphSet.draw(pen, palette, glyph, size);
  }, [glyphSet, glyph, palette]);
  const props = { style: glyphSet.sizeAt(palette.rem), 'aria-hidden': true };
  return useIsOnPaper() ? <svg ref={svg} {...props} /> : <canvas ref={canvas} {...props} />;
}

interface ListProps<Name> {
  title: string;
  glyphSet: GlyphSet<Name>;
  entries: LegendEntry<Name>[];
}

export function LegendList<Name extends string>({ title, glyphSet, entries }: ListProps<Name>) {
  return (
    <ul className="key legend" aria-label={title}>
      {entries.map(({ glyphs, sample, meaning }) => (
        <li key={meaning}>
          {glyphs.map((glyph) => (
            <Sample key={glyph} glyphSet={glyphSet} glyph={glyph} />
          ))}
          {sample && <b>{sample}</b>} {meaning}
        </li>
      ))}
    </ul>
  );
}

/** The marks that are on screen now, and no others. */
export function Legend(shown: Omit<Shown, 'litColumn' | 'isRushing'>) {
  const text = useText();
  const litColumn = useHoveredColumn();
  const isRushing = useIsRushing();
  const entries = matrixLegend(text, { ...shown, litColumn, isRushing });
  return <LegendList title={text.pictures.legend.title} glyphSet={MATRIX_GLYPHS} entries={entries} />;
}
