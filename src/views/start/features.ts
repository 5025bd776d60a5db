/** The newest features that the app cannot run without. A check that throws has failed. */
const CHECKS: Record<string, () => unknown> = {
  'JavaScript modules': () => 'noModule' in document.createElement('script'),
  'Array.toSorted': () => [0].toSorted(),
  'Array.toReversed': () => [0].toReversed(),
  'Array.toSpliced': () => [0].toSpliced(0, 1),
  'Array.with': () => [0].with(0, 1),
  'Array.findLast': () => [1].findLast(Boolean),
  'RegExp lookbehind': () => new RegExp('(?<=a)b'),
  'Intl signDisplay': () => new Intl.NumberFormat('en', { signDisplay: 'negative' }),
  OffscreenCanvas: () => OffscreenCanvas,
  'canvas roundRect': () => 'roundRect' in CanvasRenderingContext2D.prototype,
  ResizeObserver: () => ResizeObserver,
  'Web Workers': () => Worker,
};

export const missingFeatures = () =>
  Object.keys(CHECKS).filter((name) => {
    try {
      return !CHECKS[name]();
    } catch {
      return true;
    }
  });
