import { hasPicks } from '../../state/desk';
import { enterMode } from '../../state/modes';
import { MODES } from '../../state/scene';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Panel } from '../controls/Panel';
import { useDesk } from '../lab';
import { Stage } from '../run/Enlarge';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { Curves } from './Curves';
import { FindOptimum } from './FindOptimum';
import { Predict } from './Predict';
import { TryIt } from './TryIt';
import { usePictureInView } from './usePictureInView';
import { Watch } from './Watch';

const PICTURES = ['matrix', 'curve'];
const STILL_PICTURES = ['matrix'];
const CONTENTS = { watch: Watch, predict: Predict, trial: TryIt, optimum: FindOptimum };

export function InspectTab() {
  const { modes } = useText().inspect;
  const desk = useDesk();
  const player = desk.players.inspect;
  const current = desk.useStore((state) => state.mode);
  const canPredict = desk.useStore(hasPicks);
  usePictureInView(player);
  const Content = CONTENTS[current];
  // The curve is the run's, and would speak of another moment than a cover made by hand or proven.
  const showsRun = current === 'watch' || current === 'predict';
  return (
    <>
      <Stage
        className={showsRun ? 'inspect' : 'inspect still'}
        pictures={showsRun ? PICTURES : STILL_PICTURES}
      >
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
        {showsRun && (
          <Panel name="history">
            <Curves />
          </Panel>
        )}
      </Stage>
      <Transport player={player} />
    </>
  );
}
