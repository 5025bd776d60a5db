import type { Instance } from '../core/instance';
import { readAnswer } from '../formats/answers/answer';

/** Try it keeps its list as one text, so this first line travels with it in links, lessons and stored work. */
const FROM_ZERO = '# counted from 0\n';

export interface TrialList {
  typed: string;
  fromZero: boolean;
}

export const packList = ({ typed, fromZero }: TrialList) => (fromZero && typed ? FROM_ZERO + typed : typed);

export function unpackList(listed: string): TrialList {
  const fromZero = listed.startsWith(FROM_ZERO);
  return { typed: fromZero ? listed.slice(FROM_ZERO.length) : listed, fromZero };
}

export function answerIn(instance: Instance, listed: string) {
  const { typed, fromZero } = unpackList(listed);
  return readAnswer(instance, typed, { fromZero });
}
