import { useMemo } from 'react';
import { lanePhrases } from '../../text/lane-names';
import type { Frame } from '../../trace/frame';
import { useStage } from '../lab';
import { centralPicture } from '../methods';
import { useMoment, type Moment } from '../run/useMoment';
import { useText } from '../text';

/** One lane's frame, with the columns that the other lane lacks. */
function besideOther(frame: Frame, other: Frame): Frame {
  const held = new Set(other.cover);
  const sole = new Set(frame.cover.filter((column) => !held.has(column)));
  return { ...frame, beside: { sole, groupedBy: other.groupedBy } };
}

/** What both lanes show now, each seen against the other. */
export function useMoments(): Moment[] {
  const player = useStage().players.compare;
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
  const runs = useStage().players.compare.useStore((state) => state.runs);
  return useMemo(
    () =>
      lanePhrases(
        text,
        runs.map(({ settings }) => settings),
      ),
    [text, runs],
  );
}

export const useCentralPicture = () =>
  useStage().players.compare.useStore(({ runs }) => centralPicture(runs.map(({ settings }) => settings)));
