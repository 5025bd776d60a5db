import { contextOf } from './canvas';

const PNG_SCALE = 2;

/** XML has no way to write control characters, so a name with one would break the whole file. */
export const xmlText = (text: string) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

export function shortened(text: string, length: number): string {
  const characters = Array.from(xmlText(text));
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}

export const svgFile = (svg: SVGSVGElement) =>
  new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', new XMLSerializer().serializeToString(svg)], {
    type: 'image/svg+xml',
  });

export async function pngFile(svg: SVGSVGElement): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await svgFile(svg).text())}`;
  await image.decode();
  const size = { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height };
  const canvas = Object.assign(document.createElement('canvas'), size);
  contextOf(canvas).drawImage(image, 0, 0, size.width, size.height);
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!file) throw new Error('The picture is too large for a PNG');
  return file;
}
