import { extractLinks, extractText, getDocumentProxy } from 'unpdf';

/** Prints the page as Chromium's dialog would. Gives the text of each printed page, and the size of the first in points. */
export async function printed(page, options = {}) {
  const bytes = await page.pdf({ preferCSSPageSize: true, ...options });
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const { text } = await extractText(pdf);
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  return {
    pages: text.map((ofPage) => ofPage.replaceAll(/\s+/g, ' ')),
    links: (await extractLinks(pdf)).links,
    size: [width, height].map(Math.round),
    images: bytes.toString('latin1').match(/\/Subtype\s*\/Image/g)?.length ?? 0,
  };
}
