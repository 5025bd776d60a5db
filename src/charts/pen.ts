import type { Box, Context, Size } from './canvas';

export type Path = Pick<Context, 'moveTo' | 'lineTo' | 'arc' | 'closePath'>;

export interface Style {
  fill?: string;
  /** The opacity of the fill. */
  alpha?: number;
  stroke?: string;
  width?: number;
  dash?: number[];
  /** Lines meet in round corners, unless this is set. */
  join?: 'miter';
}

export interface Lettering {
  colour: string;
  /** By default, the palette's smallest. */
  size?: number;
  weight?: number;
  /** By default, centred. */
  align?: 'left' | 'center' | 'right';
  /** In radians, anticlockwise. */
  angle?: number;
  isStruck?: boolean;
  /** An outline in this colour keeps the text clear of what lies under it. */
  halo?: string;
}

export const HALO_WIDTH = 3.5;

export interface Position {
  x: number;
  y: number;
}

/** Puts a mark with its middle at that point. */
export type Stamp = (x: number, y: number) => void;
type DrawMark = (pen: Pen, x: number, y: number) => void;

/** What the pictures are drawn with, so that the screen and an SVG come from the same code. */
export interface Pen {
  shape(style: Style, trace: (path: Path) => void): void;
  box(style: Style, box: Box, radius?: number): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, lettering: Lettering): void;
  /** Stretched over the box, with sharp pixels. */
  image(image: HTMLCanvasElement, box: Box): void;
  /** Draws with a moved origin, inside a box (measured from that origin), with an opacity, or with x and y exchanged. */
  group(
    options: { origin?: Position; clip?: Box; opacity?: number; isTransposed?: boolean },
    draw: () => void,
  ): void;

  // The rest are faster ways to draw many things, or the same thing often.

  rectangles(colour: string, addAll: (add: Context['fillRect']) => void): void;
  /** On the screen they are rounded to whole pixels. */
  squares(colour: string, side: number, stampAll: (stamp: Stamp) => void): void;
  /** A mark that is drawn once and then copied. `look` must name all that `draw` depends on, except the side. */
  stamp(look: string, side: number, draw: DrawMark): Stamp;
  /** The same for marks that stand `pitch` apart in lines. */
  stampLines(
    look: string,
    sizes: { side: number; pitch: number },
    draw: DrawMark,
    at: readonly Position[],
  ): void;
  /** What stays the same for as long as `layout` does. */
  backdrop(layout: { size: Size }, draw: (pen: Pen) => void): void;
}

export const boxAround = (x: number, y: number, width: number, height = width): Box => ({
  left: x - width / 2,
  top: y - height / 2,
  width,
  height,
});

export const inset = ({ left, top, width, height }: Box, by: number): Box => ({
  left: left + by,
  top: top + by,
  width: width - 2 * by,
  height: height - 2 * by,
});

export function traceCircle(path: Path, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

export function tracePolygon(path: Path, corners: readonly (readonly number[])[]): void {
  corners.forEach(([x, y], index) => path[index === 0 ? 'moveTo' : 'lineTo'](x, y));
  path.closePath();
}

export function traceLine(path: Path, x1: number, y1: number, x2: number, y2: number): void {
  path.moveTo(x1, y1);
  path.lineTo(x2, y2);
}

export const drawCircle = (pen: Pen, style: Style, x: number, y: number, radius: number) =>
  pen.shape(style, (path) => traceCircle(path, x, y, radius));

/** For many small discs. Their width is rounded to whole pixels, so that few stamps are needed. */
export function discStamp(pen: Pen, fill: string, alpha: number | undefined, radius: number): Stamp {
  const side = Math.round(2 * radius);
  return pen.stamp(`${fill} ${alpha}`, side, (sheet, x, y) =>
    drawCircle(sheet, { fill, alpha }, x, y, side / 2),
  );
}
