import { useState } from 'react';
import type { CurveAxis } from '../../trace/series';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Panel } from '../controls/Panel';
import { useIsOnPaper, useStage } from '../lab';
import { PanelGrid } from '../run/Enlarge';
import { Transport } from '../run/Transport';
import { useText } from '../text';
import { Centre } from './Centre';
import { Contrast } from './Contrast';
import { Lane, type LaneView } from './Lane';
import { RaceCurve, useRaceAxis } from './RaceCurve';
import { useCentralPicture, useMoments } from './useLanes';

/** All that changes with every step. */
function Lanes({ axis }: { axis: CurveAxis }) {
  const moments = useMoments();
  const [view, setView] = useState<LaneView>();
  return (
    <>
      <Lane lane={0} moment={moments[0]} partner={moments[1].frame} view={view} onView={setView} />
      <Lane lane={1} moment={moments[1]} partner={moments[0].frame} view={view} onView={setView} />
      <ErrorBoundary>
        <Centre moments={moments} axis={axis} />
      </ErrorBoundary>
    </>
  );
}

export function CompareTab() {
  const { contrast } = useText().compare;
  const player = useStage().players.compare;
  const choice = useRaceAxis();
  const isOnPaper = useIsOnPaper();
  const hasCentral = useCentralPicture() !== undefined;
  return (
    <>
      <PanelGrid
        className={hasCentral ? 'compare played has-central' : 'compare played'}
        pictures={['lanes', ...(hasCentral ? ['method'] : []), 'curve']}
        player={player}
      >
        <Panel name="contrast" label={contrast.title}>
          <Contrast />
        </Panel>
        <ErrorBoundary>
          <Lanes axis={choice.axis} />
        </ErrorBoundary>
        <Panel name="history">
          <RaceCurve {...choice} />
        </Panel>
      </PanelGrid>
      {!isOnPaper && <Transport player={player} />}
    </>
  );
}
