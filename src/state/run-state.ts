import { isAtEnd } from '../trace/playhead';
import type { PlayerState } from './player';

export function runStateOf({ runs, playhead, goal, isMoving, playing, halted }: PlayerState) {
  if (runs.some((run) => run.status === 'running') || (goal && !halted)) return 'computing';
  if (playing) return 'playing';
  if (isMoving) return 'computing';
  if (halted) return 'stopped';
  return isAtEnd(runs, playhead) ? 'done' : 'paused';
}
