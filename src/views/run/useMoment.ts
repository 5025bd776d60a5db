import { useMemo } from 'react';
import type { Player } from '../../state/player';
import { frameAt, type Frame } from '../../trace/frame';
import { momentAt } from '../../trace/playhead';
import { rankingAt, type Ranking } from '../../trace/ranking';

export interface Moment {
  frame: Frame;
  /** Of the pick that this step made. */
  ranking?: Ranking;
  rivals: ReadonlySet<number>;
}

export const NO_RIVALS: ReadonlySet<number> = new Set();
const MOST_RIVALS = 200;

/** What one lane of a player shows now. */
export function useMoment(player: Player, lane = 0): Moment {
  const episode = player.useStore(({ runs, playhead }) => momentAt(runs[lane], playhead).episode);
  const step = player.useStore(({ runs, playhead }) => momentAt(runs[lane], playhead).step);
  return useMemo(() => {
    const ranking = rankingAt(episode, step);
    const rivals = ranking?.candidates.slice(0, MOST_RIVALS).filter((column) => column !== ranking.chosen);
    return { frame: frameAt(episode, step), ranking, rivals: new Set(rivals) };
  }, [episode, step]);
}
