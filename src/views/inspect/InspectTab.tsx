import { isSmall } from '../../charts/matrix/layout';
import { townOf } from '../../core/geography';
import { hasCover, uncoverableRows, type Instance } from '../../core/instance';
import { hasPopulation } from '../../solvers/settings';
import { hasPicks } from '../../state/stage';
import { enterMode } from '../../state/modes';
import { MODES } from '../../state/scene';
import { rowName } from '../../text/narrate';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Panel } from '../controls/Panel';
import { Generations } from '../methods/genetic/Generations';
import { useCurrentEntry, useStage } from '../lab';
import { PanelGrid } from '../run/Enlarge';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { Curves } from './Curves';
import { EditTown } from './EditTown';
import { FindOptimum } from './FindOptimum';
import { Predict } from './Predict';
import { TryIt } from './TryIt';
import { usePictureInView } from './usePictureInView';
import { Watch } from './Watch';

const CONTENTS = { watch: Watch, predict: Predict, trial: TryIt, optimum: FindOptimum, edit: EditTown };
/** Editing is begun from the picture. */
const OFFERED = MODES.filter((mode) => mode !== 'edit');

function NothingRuns({ instance }: { instance: Instance }) {
  const text = useText();
  const [first, ...others] = uncoverableRows(instance);
  return (
    <section className="bar transport idle" data-run-state="stopped">
      <p role="alert" className="truncated">
        {text.map.nothingRuns(rowName(text, instance, first), others.length)}
      </p>
    </section>
  );
}

export function InspectTab() {
  const { modes } = useText().inspect;
  const { instance } = useCurrentEntry();
  const canRun = hasCover(instance);
  const stage = useStage();
  const player = stage.players.inspect;
  const current = stage.useStore((state) => state.mode);
  const canPredict = stage.useStore(hasPicks);
  const isBred = stage.useStore(({ settings }) => hasPopulation(settings));
  usePictureInView(player);
  const Content = CONTENTS[current];
  // The curve is the run's, and would speak of another moment than a cover made by hand or proven.
  const showsRun = current === 'watch' || current === 'predict';
  const hasTwo = townOf(instance) && isSmall(instance);
  const pictures = [
    ...(townOf(instance) ? ['map'] : []),
    ...(hasTwo || !townOf(instance) ? ['matrix'] : []),
    ...(showsRun && isBred ? ['population'] : []),
    ...(showsRun ? ['curve'] : []),
  ];
  return (
    <>
      <PanelGrid
        className={`inspect ${showsRun ? 'played' : current === 'edit' ? '' : 'still'}`}
        pictures={pictures}
        player={player}
      >
        <div className="modes" role="group" aria-label={modes.label}>
          {OFFERED.map((mode) => (
            <button
              key={mode}
              aria-pressed={mode === current}
              disabled={!canRun || (mode === 'predict' && !canPredict)}
              onClick={() => enterMode(stage, mode)}
            >
              {modes.names[mode]}
            </button>
          ))}
        </div>
        <ErrorBoundary>
          <Content />
        </ErrorBoundary>
        {showsRun && (
          <Panel name={isBred ? 'history bred' : 'history'}>{isBred ? <Generations /> : <Curves />}</Panel>
        )}
      </PanelGrid>
      {canRun ? <Transport player={player} /> : <NothingRuns instance={instance} />}
    </>
  );
}
