import { pathRound } from 'd3';
import { fontSizeOf, type Box } from './canvas';
import { xmlText } from './export';
import type { Palette } from './palette';
import { HALO_WIDTH, type Pen } from './pen';
import { rounded, setAttributes, styleAttributes, type Attributes } from './svg-attributes';

const ANCHORS = { left: undefined, center: 'middle', right: 'end' };
/** From the middle of a line to its baseline, in font sizes. */
const BASELINE = 0.3;

const placeOf = ({ left, top, width, height }: Box) => ({ x: left, y: top, width, height });

/** A pen that adds to an SVG element. It uses no ids, so that many pictures can stand on one page. */
export function svgPen(root: SVGElement, palette: Palette): Pen {
  let target: Element = root;
  function add(name: string, attributes: Attributes): Element {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    setAttributes(element, attributes);
    return target.appendChild(element);
  }
  const pen: Pen = {
    shape(style, trace) {
      const path = pathRound(1);
      trace(path);
      const d = path.toString();
      if (d)
        add('path', {
          d,
          ...styleAttributes(style),
          'stroke-linejoin': style.stroke && (style.join ?? 'round'),
        });
    },
    box(style, box, radius) {
      if (box.width > 0 && box.height > 0)
        add('rect', { ...placeOf(box), rx: radius || undefined, ...styleAttributes(style) });
    },
    text(text, x, y, { colour, size = 0, weight, align = 'center', angle, isStruck, halo }) {
      const fontSize = fontSizeOf(palette, size);
      const write = (attributes: Attributes) =>
        add('text', {
          x,
          y: y + BASELINE * fontSize,
          transform: angle ? `rotate(${[(-180 * angle) / Math.PI, x, y].map(rounded).join(' ')})` : undefined,
          'text-anchor': ANCHORS[align],
          'font-size': fontSize,
          'font-weight': weight,
          ...attributes,
        }).append(xmlText(text));
      // Not every program that places an SVG knows paint-order.
      if (halo)
        write({
          ...styleAttributes({ fill: halo, stroke: halo, width: HALO_WIDTH }),
          'stroke-linejoin': 'round',
          'aria-hidden': 'true',
        });
      write({ fill: colour, 'text-decoration': isStruck ? 'line-through' : undefined });
    },
    image(image, box) {
      const style = 'image-rendering: pixelated';
      add('image', { ...placeOf(box), preserveAspectRatio: 'none', style, href: image.toDataURL() });
    },
    group({ origin, clip, opacity, isTransposed }, draw) {
      const outer = target;
      const transform = origin && `translate(${rounded(origin.x)} ${rounded(origin.y)})`;
      if (origin || opacity !== undefined) target = add('g', { transform, opacity });
      if (isTransposed) target = add('g', { transform: 'matrix(0 1 1 0 0 0)' });
      // A nested svg clips what it holds.
      if (clip)
        target = add('svg', {
          ...placeOf(clip),
          viewBox: Object.values(placeOf(clip)).map(rounded).join(' '),
        });
      draw();
      target = outer;
    },
    rectangles(fill, addAll) {
      const path = pathRound(1);
      addAll((left, top, width, height) => path.rect(left, top, width, height));
      if (path.toString()) add('path', { d: path.toString(), fill });
    },
    squares: (colour, side, stampAll) =>
      pen.rectangles(colour, (square) => stampAll((x, y) => square(x - side / 2, y - side / 2, side, side))),
    stamp: (_look, _side, draw) => (x, y) => draw(pen, x, y),
    stampLines: (_look, _sizes, draw, at) => at.forEach(({ x, y }) => draw(pen, x, y)),
    backdrop: (_, draw) => draw(pen),
  };
  return pen;
}
