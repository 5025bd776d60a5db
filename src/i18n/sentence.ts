import type { Role } from '../trace/frame';

export interface Phrase {
  text: string;
  tone?: Role | 'uncovered' | 'candidate' | 'strong' | 'lane-0' | 'lane-1';
}

/** Text with coloured parts. It is never markup, so names from a file stay text. */
export type Sentence = Phrase[];

export const toned = (tone: Phrase['tone'], text: string): Sentence => [{ text, tone }];
export const strong = (text: string) => toned('strong', text);

export function say(parts: TemplateStringsArray, ...values: (string | Sentence)[]): Sentence {
  const phrases = parts.flatMap((text, index) => {
    const value = values[index] ?? '';
    return [{ text }, ...(typeof value === 'string' ? [{ text: value }] : value)];
  });
  return phrases.filter(({ text }) => text !== '');
}

/** With a space between each two. */
export const joined = (sentences: Sentence[]): Sentence =>
  sentences
    .filter(({ length }) => length > 0)
    .flatMap((sentence, index) => (index > 0 ? say` ${sentence}` : sentence));

export const plainText = (sentence: Sentence) => sentence.map(({ text }) => text).join('');
