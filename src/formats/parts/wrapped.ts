import { indices } from '../../core/numbers';

export const wrapped = (words: readonly (string | number)[], perLine: number) =>
  indices(Math.ceil(words.length / perLine))
    .map((line) => ` ${words.slice(line * perLine, (line + 1) * perLine).join(' ')}`)
    .join('\n');
