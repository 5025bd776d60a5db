import { contextOf, fontOf, type Context, type Size } from './canvas';
import type { Palette } from './palette';
import { HALO_WIDTH, type Pen, type Style } from './pen';
import { bitmapOf, squareStamp, stampInLines, stampOf } from './stamps';

const STRIKE_WIDTH = 1.25;
const SOLID: number[] = [];
const backdrops = new WeakMap<Context, { layout: object; bitmap: ImageBitmap }>();

function penOn(context: Context, palette: Palette): Pen {
  function filling(colour: string, alpha: number | undefined, fill: () => void): void {
    if (alpha !== undefined) context.globalAlpha = alpha;
    context.fillStyle = colour;
    fill();
    if (alpha !== undefined) context.globalAlpha = 1;
  }
  function paint({ fill, alpha, stroke, width = 1, dash }: Style, join: CanvasLineJoin): void {
    if (fill) filling(fill, alpha, () => context.fill());
    if (!stroke) return;
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.lineJoin = join;
    if (dash) context.setLineDash(dash);
    context.stroke();
    if (dash) context.setLineDash(SOLID);
  }
  const pen: Pen = {
    shape(style, trace) {
      context.beginPath();
      trace(context);
      paint(style, style.join ?? 'round');
    },
    box(style, { left, top, width, height }, radius = 0) {
      if (radius === 0 && style.fill && !style.stroke)
        return filling(style.fill, style.alpha, () => context.fillRect(left, top, width, height));
      context.beginPath();
      if (radius === 0) context.rect(left, top, width, height);
      else context.roundRect(left, top, width, height, radius);
      paint(style, 'miter');
    },
    text(text, x, y, lettering) {
      const { colour, size = 0, weight, align = 'center', angle, isStruck, halo } = lettering;
      if (angle)
        return pen.group({ origin: { x, y } }, () => {
          context.rotate(-angle);
          pen.text(text, 0, 0, { ...lettering, angle: 0 });
        });
      context.font = fontOf(palette, size, weight);
      context.textAlign = align;
      context.fillStyle = colour;
      if (halo) {
        Object.assign(context, { strokeStyle: halo, lineWidth: HALO_WIDTH, lineJoin: 'round' });
        context.strokeText(text, x, y);
      }
      context.fillText(text, x, y);
      if (!isStruck) return;
      const { width } = context.measureText(text);
      context.fillRect(x - { left: 0, center: width / 2, right: width }[align], y - 0.5, width, STRIKE_WIDTH);
    },
    image(image, { left, top, width, height }) {
      context.imageSmoothingEnabled = false;
      context.drawImage(image, left, top, width, height);
    },
    group({ origin, clip, opacity, isTransposed }, draw) {
      context.save();
      if (origin) context.translate(origin.x, origin.y);
      if (isTransposed) context.transform(0, 1, 1, 0, 0, 0);
      if (clip) {
        context.beginPath();
        context.rect(clip.left, clip.top, clip.width, clip.height);
        context.clip();
      }
      if (opacity !== undefined) context.globalAlpha = opacity;
      draw();
      context.restore();
    },
    rectangles(colour, addAll) {
      context.fillStyle = colour;
      addAll((left, top, width, height) => context.fillRect(left, top, width, height));
    },
    squares(colour, side, stampAll) {
      context.fillStyle = colour;
      stampAll(squareStamp(context, side));
    },
    stamp: (look, side, draw) =>
      stampOf(context, look, side, (sheet, middle) => draw(penOn(sheet, palette), middle, middle)),
    stampLines: (look, sizes, draw, at) =>
      stampInLines(context, look, sizes, (sheet, x, y) => draw(penOn(sheet, palette), x, y), at),
    backdrop(layout, draw) {
      let known = backdrops.get(context);
      if (known?.layout !== layout) {
        known?.bitmap.close();
        known = { layout, bitmap: bitmapOf(layout.size, (sheet) => draw(penOn(sheet, palette))) };
        backdrops.set(context, known);
      }
      context.drawImage(known.bitmap, 0, 0, layout.size.width, layout.size.height);
    },
  };
  return pen;
}

/** Clears the canvas, and gives a pen that draws on it in CSS pixels, sharp on any screen. */
export function canvasPen(canvas: HTMLCanvasElement, { width, height }: Size, palette: Palette): Pen {
  const ratio = window.devicePixelRatio || 1;
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const context = contextOf(canvas);
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width, height);
  context.textBaseline = 'middle';
  return penOn(context, palette);
}
