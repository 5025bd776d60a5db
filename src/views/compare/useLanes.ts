import { useMemo } from 'react';
import { lanePhrases } from '../../text/lane-names';
import { besideOther } from '../../trace/overlay';
import { useDesk } from '../lab';
import { useMoment, type Moment } from '../run/useMoment';
import { useText } from '../text';

/** What both lanes show now, each seen against the other. */
export function useMoments(): Moment[] {
  const player = useDesk().players.compare;
  const [left, right] = [useMoment(player, 0), useMoment(player, 1)];
  return useMemo(
    () => [
      { ...left, frame: besideOther(left.frame, right.frame) },
      { ...right, frame: besideOther(right.frame, left.frame) },
    ],
    [left, right],
  );
}

export function useLaneNames() {
  const text = useText();
  const runs = useDesk().players.compare.useStore((state) => state.runs);
  return useMemo(
    () =>
      lanePhrases(
        text,
        runs.map(({ settings }) => settings),
      ),
    [text, runs],
  );
}
