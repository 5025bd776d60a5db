import { isSmall } from '../../charts/matrix/layout';
import { townOf } from '../../core/geography';
import { hasCover, uncoverableRows, type Instance } from '../../core/instance';
import { hasPicks } from '../../state/stage';
import { enterMode } from '../../state/modes';
import { MODES } from '../../state/scene';
import { rowName } from '../../text/narrate';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { useCurrentEntry, useIsOnPaper, useStage } from '../lab';
import { viewOf } from '../methods';
import { PanelGrid } from '../run/Enlarge';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { History } from './History';
import { usePastedList } from './usePastedList';
import { usePictureInView } from './usePictureInView';
import { Watch } from './Watch';
import { deferred } from '../deferred';

const Predict = deferred('Predict');
const YourMove = deferred('YourMove');
const TryIt = deferred('TryIt');
const FindOptimum = deferred('FindOptimum');
const EditTown = deferred('EditTown');

/** Your move shows the run until that has a cover to begin with. */
const CONTENTS = {
  watch: Watch,
  predict: Predict,
  move: Watch,
  trial: TryIt,
  optimum: FindOptimum,
  edit: EditTown,
};
/** The editor is opened from the picture, so it has no button here. */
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
  const current = stage.useStore((state) => state.mode);
  const game = stage.hand.useStore((state) => (current === 'move' ? state.game : undefined));
  const player = game ? stage.hand.player : stage.players.inspect;
  const canPredict = stage.useStore(hasPicks);
  const hasPicture = stage.useStore(({ settings }) => viewOf(settings).picture !== undefined);
  usePictureInView(player);
  usePastedList();
  const isOnPaper = useIsOnPaper();
  const Content = CONTENTS[current];
  // The curve belongs to the run, so it is hidden beside any other cover.
  const showsRun = current === 'watch' || current === 'predict' || (current === 'move' && !game);
  const hasTwo = townOf(instance) && isSmall(instance);
  const pictures = [
    ...(townOf(instance) ? ['map'] : []),
    ...(hasTwo || !townOf(instance) ? ['matrix'] : []),
    ...(showsRun && hasPicture ? ['method'] : []),
    ...(showsRun || game ? ['curve'] : []),
  ];
  return (
    <>
      <PanelGrid
        className={`inspect ${showsRun ? 'played' : current === 'edit' || game ? '' : 'still'}`}
        pictures={pictures}
        player={player}
      >
        <div className="modes" role="group" aria-label={modes.label}>
          {OFFERED.map((mode) => (
            <button
              key={mode}
              aria-pressed={mode === current}
              aria-label={mode === 'optimum' ? modes.findOptimum : undefined}
              title={mode === 'optimum' ? modes.findOptimum : undefined}
              disabled={!canRun || (mode === 'predict' && !canPredict)}
              onClick={() => enterMode(stage, mode)}
            >
              {modes.names[mode]}
            </button>
          ))}
        </div>
        <ErrorBoundary>{game ? <YourMove game={game} /> : <Content />}</ErrorBoundary>
        {showsRun && <History />}
      </PanelGrid>
      {canRun ? !isOnPaper && <Transport player={player} /> : <NothingRuns instance={instance} />}
    </>
  );
}
