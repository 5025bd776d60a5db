import { serveAsHost } from './host.js';

export const frameOf = (url, attributes = '') =>
  `<iframe src="${url}" title="A step" width="360" height="480" style="border: 0" ${attributes}></iframe>`;

/** A long page around the given HTML. It is on localhost, which is another site than the app's 127.0.0.1. */
export async function serveCoursePage(html) {
  const page = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><input aria-label="Notes" autofocus>
    <div>${html}</div><div style="height: 4000px"></div>`;
  const { url, stop } = await serveAsHost({
    answer: (_, response) => response.setHeader('content-type', 'text/html').end(page),
  });
  return { url: url.replace('127.0.0.1', 'localhost'), stop };
}
