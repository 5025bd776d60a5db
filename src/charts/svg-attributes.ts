import type { Style } from './pen';

export type Attributes = Record<string, string | number | undefined>;

export const rounded = (value: number) => Math.round(100 * value) / 100;

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined)
      element.setAttribute(name, String(typeof value === 'number' ? rounded(value) : value));
}

export const styleAttributes = ({ fill = 'none', alpha, stroke, width, dash }: Style): Attributes => ({
  fill,
  'fill-opacity': alpha,
  stroke,
  'stroke-width': stroke && width,
  'stroke-dasharray': stroke && dash?.map(rounded).join(' '),
});
