import { useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { canvasPen } from '../../charts/canvas-pen';
import { drawMoves, type MovesPicture, type MovesWords } from '../../charts/moves/draw';
import { markNear, movesLayout, type MoveMark, type Moves } from '../../charts/moves/layout';
import { clamp } from '../../core/numbers';
import { usePalette } from '../hooks/usePalette';
import { useSize } from '../hooks/useSize';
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

/** The picture of all moves, with a cursor that the pointer or the keyboard moves. */
export function MovesCanvas({ moves, words, played, onPoint, onPlay }: Props) {
  const { help } = useText().handsOn.allMoves;
  const palette = usePalette();
  const [measured, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const layout = useMemo(
    () => size && movesLayout(moves, size, palette, words),
    [moves, size, palette, words],
  );
  const [cursor, setCursor] = useState<MoveIndex>();
  const markAt = (at?: MoveIndex) => at && layout?.marks.find((mark) => isAt(mark, at));
  const pointed = markAt(cursor);
  useLayoutEffect(() => {
    if (!canvas.current || !layout) return;
    const picture = {
      ...moves,
      layout,
      palette,
      words,
      pointed,
      played: played && { ...played, mark: markAt(played.at) },
    };
    drawMoves(canvasPen(canvas.current, layout.size, palette), picture);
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
