import { hasStartList } from '../../solvers/settings';
import { withoutStart } from '../../state/lanes';
import type { Player } from '../../state/player';
import { conditionsOf } from '../../text/conditions';
import { Explained } from '../controls/Terms';
import { useStage } from '../lab';
import { useText } from '../text';

/** In letters. */
const LONGEST_LINE = 105;

export function useConditions(player: Player): string {
  const text = useText();
  return player.useStore(({ runs }) => conditionsOf(text, runs).join(' '));
}

/** The conditions of the runs on screen that are shown nowhere else, with a button to remove a start list. */
export function Conditions({ player }: { player: Player }) {
  const { settings } = useText();
  const stage = useStage();
  const said = useConditions(player);
  const hasList = player.useStore(({ runs }) => runs.some((run) => hasStartList(run.settings)));
  if (!said) return null;
  return (
    <span
      className={
        said.length + (hasList ? settings.dropStart.length : 0) > LONGEST_LINE
          ? 'conditions long'
          : 'conditions'
      }
      data-testid="conditions"
    >
      <Explained text={said} />{' '}
      {hasList && (
        <button className="link" onClick={() => stage.show(withoutStart(stage.useStore.getState()))}>
          {settings.dropStart}
        </button>
      )}
    </span>
  );
}
