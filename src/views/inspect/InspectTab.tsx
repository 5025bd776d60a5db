import { hasPicks } from '../../state/desk';
import { enterMode } from '../../state/modes';
import { MODES } from '../../state/scene';
import { naturalAxis } from '../../trace/series';
import { CostCurve } from '../common/CostCurve';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { Panel } from '../common/Panel';
import { Transport } from '../common/Transport';
import { useReferences } from '../common/useReferences';
import { useDesk } from '../lab';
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
