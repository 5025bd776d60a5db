const SAMPLE_BYTES = 512;

/** UTF-16 without a byte-order mark shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, position) => (zeros[position % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  return zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8 ? 'utf-16be' : undefined;
}

export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in Node that treats Windows-1252 as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Replaces the unusual spaces and line breaks of copied text. */
function plainSpacing(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u0085\u2028\u2029]/g, '\n');
}

/** Blanks out Markdown code fences, so that line numbers stay the same. */
const withoutFence = (text: string) => (text.startsWith('```') ? text.replace(/^```.*/gm, '') : text);

export const cleaned = (raw: string) => withoutFence(plainSpacing(raw));
