import type { Cover } from '../../core/cover';
import { frameAt } from '../../trace/frame';
import { momentAt } from '../../trace/playhead';
import type { PlayerState } from '../player';

/**
 * The cover held at the playhead: within a move, the one that the move began with, and within a construction, the
 * one that it will end with. Undefined until the run has got there.
 */
export function heldCover({ runs: [run], playhead, isOpening }: PlayerState): Cover | undefined {
  if (isOpening || run.length === 0) return undefined;
  const { episode, step: stepIndex } = momentAt(run, playhead);
  const { step, toBeat, before, cover, uncovered } = frameAt(episode, stepIndex);
  if (toBeat !== undefined && (step.kind !== 'verdict' || step.staysInView)) return before;
  if (uncovered === 0) return cover;
  return (episode.state ?? run.checkpointAt(episode.index).state).cover;
}
