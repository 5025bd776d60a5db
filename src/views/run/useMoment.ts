import { useMemo } from 'react';
import type { MarkedSelection } from '../../charts/picture';
import type { Player, PlayerState } from '../../state/player';
import { frameAt, type Frame } from '../../trace/frame';
import { blankEpisode, momentAt } from '../../trace/playhead';
import { rankingAt, type Ranking } from '../../trace/ranking';
import { withMarks } from '../methods';
import { useText } from '../text';

export interface Moment {
  frame: Frame & MarkedSelection;
  /** Of the pick that this step made. */
  ranking?: Ranking;
  rivals: ReadonlySet<number>;
}

export const NO_RIVALS: ReadonlySet<number> = new Set();
const MOST_RIVALS = 200;

function shownBy({ runs, playhead, isOpening, former }: PlayerState, lane: number) {
  if (!isOpening) return momentAt(runs[lane], playhead);
  return former
    ? momentAt(former.runs[lane], former.playhead)
    : { episode: blankEpisode(runs[lane]), step: 0 };
}

/** What one lane of a player shows now. */
export function useMoment(player: Player, lane = 0): Moment {
  const text = useText();
  const shown = player.useStore((state) => shownBy(state, lane).episode);
  const step = player.useStore((state) => shownBy(state, lane).step);
  const isAwaited = player.useStore(({ isOpening, former }) => isOpening && !former);
  return useMemo(() => {
    const episode = isAwaited ? { ...shown, isAwaited } : shown;
    const ranking = rankingAt(episode, step);
    const rivals = ranking?.candidates.slice(0, MOST_RIVALS).filter((column) => column !== ranking.chosen);
    return { frame: withMarks(frameAt(episode, step), text), ranking, rivals: new Set(rivals) };
  }, [shown, step, isAwaited, text]);
}
