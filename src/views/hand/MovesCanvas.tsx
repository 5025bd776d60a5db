import { useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { Size } from '../../charts/canvas';
import { canvasPen } from '../../charts/canvas-pen';
import { drawMoves, MOVE_GLYPHS, type MovesPicture, type MovesWords } from '../../charts/moves/draw';
import {
  markNear,
  movesLayout,
  type MoveKind,
  type MoveMark,
  type Moves,
  type MovesLayout,
} from '../../charts/moves/layout';
import { poster } from '../../charts/poster';
import { svgPen } from '../../charts/svg-pen';
import { clamp } from '../../core/numbers';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
import { useIsOnPaper } from '../lab';
import { Poster } from '../paper/Poster';
import { useText } from '../text';

export type MoveIndex = Pick<MoveMark, 'group' | 'index'>;

interface Props {
  moves: Moves;
  words: MovesWords;
  played?: Omit<NonNullable<MovesPicture['played']>, 'mark'> & { at?: MoveIndex };
  onPoint: (mark: MoveMark | undefined) => void;
  onPlay: (mark: MoveMark) => void;
}

/** In rem: how near the pointer must be to a mark. */
const REACH = 1.4;
const ARROWS: Record<string, [groups: number, ranks: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const isAt = (mark?: MoveIndex, at?: MoveIndex) => mark?.group === at?.group && mark?.index === at?.index;

const markAt = ({ marks }: MovesLayout, at?: MoveIndex) => at && marks.find((mark) => isAt(mark, at));

/** The picture of all moves, with a cursor that the pointer or the keyboard moves. */
export function MovesCanvas({ moves, words, played, onPoint, onPlay }: Props) {
  const { help, name, kinds } = useText().handsOn.allMoves;
  const palette = usePalette();
  const [measured, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useMemo(
    () => size && movesLayout(moves, size, palette, words),
    [moves, size, palette, words],
  );
  const [cursor, setCursor] = useState<MoveIndex>();
  const pointed = layout && markAt(layout, cursor);
  const isOnPaper = useIsOnPaper();
  const pictureIn = (laid: MovesLayout) => ({
    ...moves,
    layout: laid,
    palette,
    words,
    pointed,
    played: played && { ...played, mark: markAt(laid, played.at) },
  });
  useLayoutEffect(() => {
    if (canvas.current && layout)
      drawMoves(canvasPen(canvas.current, layout.size, palette), pictureIn(layout));
  });

  function point(mark: MoveMark | undefined): void {
    if (isAt(mark, cursor)) return;
    setCursor(mark);
    onPoint(mark);
  }
  const markUnder = ({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent) =>
    layout && markNear(layout, { x, y }, REACH * palette.rem);
  function click(event: MouseEvent): void {
    const mark = markUnder(event);
    if (mark) onPlay(mark);
  }
  /** Left and right go to the cheapest move of another D; up and down follow the cost. */
  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.key === 'Enter' && pointed) onPlay(pointed);
    if (event.key === 'Escape') point(undefined);
    if (!arrow || !layout) return;
    event.preventDefault();
    const group = pointed ? clamp(pointed.group + arrow[0], 0, moves.groups.length - 1) : 0;
    const ranked = layout.marks.filter((mark) => mark.group === group).toSorted((a, b) => a.cost - b.cost);
    const rank = pointed?.group === group ? ranked.indexOf(pointed) + arrow[1] : 0;
    point(ranked.at(clamp(rank, 0, ranked.length - 1)));
  }
  function drawSvg(room: Size, isSaved: boolean): SVGSVGElement {
    const legend = Object.entries(kinds).map(([kind, meaning]) => ({ glyphs: [kind as MoveKind], meaning }));
    return poster(room, name, MOVE_GLYPHS, isSaved ? legend : [], (area, inner) =>
      drawMoves(svgPen(area, palette), pictureIn(movesLayout(moves, inner, palette, words))),
    );
  }

  if (isOnPaper) return <Poster name={name} draw={drawSvg} />;
  return (
    <div className="drawing" ref={measured}>
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-label={help}
        className={pointed ? 'clickable' : undefined}
        onPointerMove={(event) => point(markUnder(event))}
        onPointerLeave={() => point(undefined)}
        onBlur={() => point(undefined)}
        onClick={click}
        onKeyDown={press}
      />
    </div>
  );
}
