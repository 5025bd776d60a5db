import { hasPicks } from '../../state/desk';
import { enterMode } from '../../state/modes';
import { MODES } from '../../state/scene';
import { naturalAxis } from '../../trace/series';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Panel } from '../controls/Panel';
import { useReferences } from '../hooks/useReferences';
import { useDesk } from '../lab';
import { CostCurve } from '../run/CostCurve';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { FindOptimum } from './FindOptimum';
import { Predict } from './Predict';
import { TryIt } from './TryIt';
import { Watch } from './Watch';

const CONTENTS = { watch: Watch, predict: Predict, trial: TryIt, optimum: FindOptimum };

export function InspectTab() {
  const { modes } = useText().inspect;
  const references = useReferences();
  const desk = useDesk();
  const player = desk.players.inspect;
  const axis = player.useStore(({ runs }) => naturalAxis(runs));
  const current = desk.useStore((state) => state.mode);
  const canPredict = desk.useStore(hasPicks);
  const Content = CONTENTS[current];
  return (
    <>
      <div className="inspect">
        <div className="modes" role="group" aria-label={modes.label}>
          {MODES.map((mode) => (
            <button
              key={mode}
              aria-pressed={mode === current}
              disabled={mode === 'predict' && !canPredict}
              onClick={() => enterMode(desk, mode)}
            >
              {modes.names[mode]}
            </button>
          ))}
        </div>
        <ErrorBoundary>
          <Content />
        </ErrorBoundary>
        <Panel name="history">
          <CostCurve player={player} axis={axis} references={references} />
        </Panel>
      </div>
      <Transport player={player} />
    </>
  );
}
