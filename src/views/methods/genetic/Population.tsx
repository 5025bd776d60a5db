import { greatest } from 'd3';
import { useLayoutEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { Size } from '../../../charts/canvas';
import { MATRIX_GLYPHS } from '../../../charts/glyphs';
import { PAPER } from '../../../charts/palette';
import { poster } from '../../../charts/poster';
import { svgPen } from '../../../charts/svg-pen';
import { eventIn } from '../../../solvers/genetic/events';
import { populationAt, type PopulationView } from '../../../solvers/genetic/view';
import { kindOfStep } from '../../../solvers/steps';
import { Poster } from '../../paper/Poster';
import {
  drawPopulation,
  drawPopulationWith,
  populationLayout,
  type PopulationPicture,
  type Remark,
} from './draw-population';
import { likenessOf } from '../../../solvers/genetic/population';
import type { Frame } from '../../../trace/frame';
import { Term } from '../../controls/Terms';
import { usePalette } from '../../hooks/usePalette';
import { useSize } from '../../hooks/useSize';
import { useHoveredColumn, useIsOnPaper } from '../../lab';
import { CellTip } from '../../matrix/CellTip';
import { useLighting } from '../../run/hovering';
import { useIsRushing } from '../../run/useIsRushing';
import { useText } from '../../text';

function usePicture(
  { instance, step, opening, cover }: Frame,
  population: PopulationView,
): PopulationPicture {
  const { methods, numbers } = useText();
  const { labels } = methods.genetic.breeding.population;
  const event = eventIn(step);
  const palette = usePalette();
  const litColumn = useHoveredColumn();
  const isRushing = useIsRushing();
  const { members, parents, losers, newcomer, twin } = population;
  const remarks: Remark[] = [
    ...parents.map((member, parent) => ({
      member,
      parent,
      text: labels.parents[parent],
      colour: palette.ink,
    })),
    ...(event?.kind === 'tournament' && event.loser !== event.winner
      ? [{ member: losers[event.parent], text: labels.loser, colour: palette.muted }]
      : []),
    ...(newcomer ? [{ member: newcomer, text: labels.newcomer, colour: palette.added }] : []),
    ...(twin ? [{ member: twin, text: labels.twin, colour: palette.added }] : []),
  ];
  const hasChild = parents.length > 0 && kindOfStep(opening) !== 'tournament' && !newcomer;
  const costText = (cost: number) => numbers.cost(instance, cost);
  return {
    instance,
    members,
    newcomer,
    remarks: isRushing ? [] : remarks,
    child: hasChild && !isRushing ? { cover, label: labels.child } : undefined,
    margins: {
      left: costText(members.at(-1)?.cost ?? 0),
      right: greatest([labels.parents[1], labels.loser, labels.twin], ({ length }) => length) ?? '',
    },
    litColumn,
    palette,
    costText,
  };
}

/** The covers of the population against the columns, and how alike they are. */
export function Population({ frame, children }: { frame: Frame; children?: ReactNode }) {
  const { methods, numbers } = useText();
  const words = methods.genetic.breeding.population;
  const population = useMemo(() => populationAt(frame), [frame]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [measured, size] = useSize();
  const picture = usePicture(frame, population);
  const { members } = population;
  const { columnCount } = frame.instance;
  const likeness = useMemo(() => likenessOf(members, columnCount), [members, columnCount]);
  const layout = size && populationLayout(size, picture);
  useLayoutEffect(() => {
    if (canvas.current && size) drawPopulation(canvas.current, size, picture);
  });

  const isOnPaper = useIsOnPaper();
  const drawSvg = (room: Size) =>
    poster(room, words.name, MATRIX_GLYPHS, [], (area) =>
      drawPopulationWith(svgPen(area, PAPER), room, picture),
    );
  const [cursor, setCursor] = useState<{ x: number; y: number; column: number }>();
  useLighting(cursor?.column);
  function point({ nativeEvent: { offsetX: x, offsetY: y } }: PointerEvent): void {
    const column = layout ? Math.floor((x - layout.plot.left) / layout.columnPitch) : -1;
    setCursor(column >= 0 && column < columnCount ? { x, y, column } : undefined);
  }
  return (
    <div className="method-picture" data-testid="population">
      <div className="panel-head">
        <h2>
          {words.title(members.length)}
          {members.length > 1 && (
            <>
              {' · '}
              <Term id="alike">{words.alike(numbers.exactPercent(Math.round(100 * likeness)))}</Term>
            </>
          )}
        </h2>
        {children}
      </div>
      <div className="drawing" ref={measured}>
        {isOnPaper ? (
          <Poster name={words.name} draw={drawSvg} />
        ) : (
          <canvas
            ref={canvas}
            role="img"
            aria-label={words.caption(1)}
            onPointerMove={point}
            onPointerLeave={() => setCursor(undefined)}
          />
        )}
        {cursor && size && <CellTip selection={frame} {...cursor} size={size} />}
      </div>
      <p className="caption">{words.caption(layout?.stride ?? 1)}</p>
    </div>
  );
}
