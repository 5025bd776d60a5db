import { sum } from 'd3';
import type { Size } from '../../../charts/canvas';
import { canvasPen } from '../../../charts/canvas-pen';
import { poster } from '../../../charts/poster';
import { svgPen } from '../../../charts/svg-pen';
import { spread } from '../../../solvers/ants/pheromone';
import { trailAt } from '../../../solvers/ants/view';
import { usePalette } from '../../hooks/usePalette';
import { useSize } from '../../hooks/useSize';
import { useHoveredColumn, useIsOnPaper } from '../../lab';
import { CellTip } from '../../matrix/CellTip';
import { LegendList } from '../../matrix/Legend';
import { Poster } from '../../paper/Poster';
import { useLighting } from '../../run/hovering';
import { useText } from '../../text';
import type { PictureProps } from '../method-view';
import './ants.css';
import { useLayoutEffect, useRef, useState, type PointerEvent } from 'react';
import type { Position } from '../../../charts/pen';
import { BAR_GLYPHS, drawPheromone, pheromoneLayout } from './draw-pheromone';

/** Every column's pheromone, and how much of it lies on the best cover. */
export function PheromoneChart({ frame, children }: PictureProps) {
  const { methods, numbers, pictures } = useText();
  const words = methods.ants.colony;
  const { instance } = frame;
  const { pheromone, best, rounds } = trailAt(frame);
  const levels = spread(pheromone, new Float64Array(instance.columnCount));
  const palette = usePalette();
  const picture = { instance, levels, best, palette, litColumn: useHoveredColumn() };
  const isOnPaper = useIsOnPaper();
  const [measured, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current && size) drawPheromone(canvasPen(canvas.current, size, palette), size, picture);
  });
  const [cursor, setCursor] = useState<Position & { column: number }>();
  useLighting(cursor?.column);
  function point({ nativeEvent: { offsetX: x, offsetY: y } }: PointerEvent): void {
    const layout = size && pheromoneLayout(size, instance, palette);
    const column = layout ? Math.floor((x - layout.plot.left) / layout.band) : -1;
    setCursor(column >= 0 && column < instance.columnCount ? { x, y, column } : undefined);
  }
  const legend = (['best', 'other'] as const).map((kind) => ({
    glyphs: [kind],
    meaning: words.legend[kind],
  }));
  const drawSvg = (room: Size, isSaved: boolean) =>
    poster(room, words.title(rounds), BAR_GLYPHS, isSaved ? legend : [], (area, inner) =>
      drawPheromone(svgPen(area, palette), inner, picture),
    );
  const share = sum(best, (column) => levels[column]) / sum(levels);
  return (
    <div className="method-picture pheromone" data-testid="pheromone">
      <div className="panel-head">
        <h2 className="truncated">{words.title(rounds)}</h2>
        {children}
      </div>
      <div className="drawing" ref={measured}>
        {isOnPaper ? (
          <Poster name={words.name} draw={drawSvg} />
        ) : (
          <canvas
            ref={canvas}
            role="img"
            aria-label={words.caption}
            onPointerMove={point}
            onPointerLeave={() => setCursor(undefined)}
          />
        )}
        {cursor && size && <CellTip selection={frame} {...cursor} size={size} />}
      </div>
      <LegendList
        title={pictures.legend.title}
        glyphSet={BAR_GLYPHS}
        entries={legend.with(0, {
          ...legend[0],
          meaning: words.onBest(numbers.exactPercent(Math.round(100 * share))),
        })}
      />
    </div>
  );
}
