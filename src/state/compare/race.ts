import { START } from '../../trace/playhead';
import { BY_NEIGHBOURS } from '../lanes';
import { speedFor } from '../speeds';
import type { Stage } from '../stage';

/** Plays two descents from their start, with one neighbour each per tick. `neighbours` is the size of the first scan. */
export function startRace(stage: Stage, neighbours: number): void {
  const [left, right] = stage.useStore.getState().lanes.map((lane) => ({ ...lane, ...BY_NEIGHBOURS }));
  const player = stage.players.compare;
  stage.show({ lanes: [left, right] }, { compare: START });
  player.setSpeed(speedFor(neighbours));
  player.togglePlay();
}
