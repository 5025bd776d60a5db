// What jsdom lacks for drawing the page: sizes, a palette, and canvases that note what is drawn on them.
const COLOURS = 'panel ink muted faint line stripe cover added removed redundant candidate uncovered';

const drawings = new WeakMap();

function recorder(canvas) {
  const state = {};
  const note = (...parts) => drawings.set(canvas, `${drawings.get(canvas) ?? ''}${parts.join(' ')}\n`);
  const answers = { measureText: (text) => ({ width: 8 * text.length }) };
  return new Proxy(state, {
    get: (_, name) =>
      answers[name] ??
      state[name] ??
      ((...values) =>
        name === 'clearRect'
          ? drawings.delete(canvas)
          : note(name, ...values.map((value) => drawings.get(value) ?? value))),
    set: (_, name, value) => Boolean(note(name, (state[name] = value))),
  });
}

/** Every call made on the canvas since it was last cleared. */
export const drawingOf = (canvas) => drawings.get(canvas);

/** Every text written on the canvas since it was last cleared. */
export const textsOf = (canvas) =>
  Array.from(drawingOf(canvas).matchAll(/^fillText (.*) (\S+) (\S+)$/gm), ([, text, x, y]) => ({
    text,
    x: Number(x),
    y: Number(y),
  }));

export function fakeScreen() {
  const { style } = document.documentElement;
  style.fontSize = '16px';
  style.setProperty('--smallest-text', '0.875');
  style.setProperty('--series', 'lane-0 lane-1');
  for (const name of COLOURS.split(' ')) style.setProperty(`--${name}`, name);
  Object.defineProperties(HTMLElement.prototype, {
    clientWidth: { value: 600 },
    clientHeight: { value: 330 },
  });
  HTMLCanvasElement.prototype.getContext = function () {
    return recorder(this);
  };
  globalThis.OffscreenCanvas = class {
    getContext = () => recorder(this);
    transferToImageBitmap = () => this;
    close() {}
  };
  document.fonts = new window.EventTarget();
  globalThis.matchMedia = (query) =>
    Object.assign(new window.EventTarget(), { matches: query.includes('reduce') });
  globalThis.ResizeObserver = class {
    observe() {}
    disconnect() {}
  };
}
