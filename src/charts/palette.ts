const COLOURS = [
  'panel',
  'ink',
  'muted',
  'faint',
  'line',
  'stripe',
  'cover',
  'added',
  'removed',
  'redundant',
  'candidate',
  'uncovered',
] as const;

/** The style sheet's colours and sizes, for drawing on a canvas. */
export type Palette = Record<(typeof COLOURS)[number], string> & {
  rem: number;
  font: string;
  /** The size in pixels that no text may go under. */
  smallest: number;
};

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(
    COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  );
  return {
    ...(colours as Record<(typeof COLOURS)[number], string>),
    rem: parseFloat(style.fontSize),
    smallest: parseFloat(style.getPropertyValue('--smallest-text')) * parseFloat(style.fontSize),
    font: style.fontFamily,
  };
}
