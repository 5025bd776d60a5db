import { useMemo } from 'react';
import type { Player } from '../../state/player';
import { frameAt, type Frame } from '../../trace/frame';
import { momentAt } from '../../trace/playhead';
import { rankingAt, type Ranking } from '../../trace/ranking';

export interface Moment {
  frame: Frame;
  /** The pick that this step made, and the one that the next will make. */
  lastPick?: Ranking;
  nextPick?: Ranking;
  candidates: ReadonlySet<number>;
}

/** What one lane of a player shows now. */
export function useMoment(player: Player, lane = 0): Moment {
  const episode = player.useStore(({ runs, playhead }) => momentAt(runs[lane], playhead).episode);
  const step = player.useStore(({ runs, playhead }) => momentAt(runs[lane], playhead).step);
  return useMemo(() => {
    const nextPick = rankingAt(episode, step + 1);
    const candidates = nextPick?.contenders.filter(({ status }) => status === 'candidate') ?? [];
    return {
      frame: frameAt(episode, step),
      lastPick: rankingAt(episode, step),
      nextPick,
      candidates: new Set(candidates.map(({ column }) => column)),
    };
  }, [episode, step]);
}
