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

/** The style sheet's colours and sizes, for drawing. */
export type Palette = Record<(typeof COLOURS)[number], string> & {
  /** For telling algorithms apart. The first two are the lanes of Compare. */
  series: string[];
  rem: number;
  font: string;
  /** The size in pixels that no text may go under. */
  smallest: number;
};

/** For saved pictures, whatever the theme on screen. */
export const PAPER: Palette = {
  panel: '#ffffff',
  ink: '#171b22',
  muted: '#566070',
  faint: '#8893a3',
  line: '#d8dde5',
  stripe: '#f5f7f9',
  cover: '#0b5fc0',
  added: '#007552',
  removed: '#b34d00',
  redundant: '#7741c9',
  candidate: '#8f6200',
  uncovered: '#c20f6e',
  series: ['#2b3442', '#00798c', '#c2410c', '#7741c9', '#4d7c0f', '#c20f6e'],
  rem: 16,
  smallest: 14,
  font: 'Inter, Helvetica, Arial, sans-serif',
};

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(
    COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  );
  return {
    ...(colours as Record<(typeof COLOURS)[number], string>),
    series: style.getPropertyValue('--series').trim().split(/\s+/),
    rem: parseFloat(style.fontSize),
    smallest: parseFloat(style.getPropertyValue('--smallest-text')) * parseFloat(style.fontSize),
    font: style.fontFamily,
  };
}
