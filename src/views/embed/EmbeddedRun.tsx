import { useMemo, useState } from 'react';
import { hasCover, uncoverableRows } from '../../core/instance';
import { indices } from '../../core/numbers';
import { say } from '../../i18n/sentence';
import { enterMode } from '../../state/modes';
import type { Mode } from '../../state/scene';
import { describeSettings } from '../../text/describe';
import { narrate, rowName } from '../../text/narrate';
import { PanelsLayout, type PanelsProps } from '../inspect/ModePanels';
import { RunFigures } from '../inspect/RunFigures';
import { plainSelection } from '../inspect/town-covers';
import { useCurrentEntry, useStage } from '../lab';
import { useConditions } from '../run/Conditions';
import { useMoment } from '../run/useMoment';
import { usePastedList } from '../inspect/usePastedList';
import { useText } from '../text';
import { Frame } from './Frame';
import { SmallPanels } from './SmallPanels';
import { deferred } from '../deferred';

const Predict = deferred('Predict');
const YourMove = deferred('YourMove');
const TryIt = deferred('TryIt');
const FindOptimum = deferred('FindOptimum');

function Watch() {
  const text = useText();
  const player = useStage().players.inspect;
  const { frame, ranking, rivals } = useMoment(player);
  const playing = player.useStore((state) => state.playing);
  const isSeeking =
    player.useStore(({ runs }) => runs[0].status === 'running') && frame.step.kind === 'found';
  return (
    <SmallPanels
      sentence={narrate(text, frame, ranking)}
      isAnnounced={!playing}
      caption={isSeeking ? text.optimum.seeking : undefined}
      figures={<RunFigures frame={frame} />}
      selection={frame}
      rivals={rivals}
      frame={frame}
    />
  );
}

/** With every station built, the uncovered districts are those that no station reaches. */
function NoCover() {
  const text = useText();
  const { instance } = useCurrentEntry();
  const [first, ...others] = uncoverableRows(instance);
  const selection = useMemo(() => plainSelection(instance, indices(instance.columnCount)), [instance]);
  return (
    <SmallPanels
      sentence={say`${text.map.nothingRuns(rowName(text, instance, first), others.length)}`}
      isAnnounced={false}
      caption={text.map.edit.allBuilt}
      figures={undefined}
      selection={selection}
    />
  );
}

/** A town is edited only on the full page. */
const CONTENTS = {
  watch: Watch,
  edit: Watch,
  move: Watch,
  predict: Predict,
  trial: TryIt,
  optimum: FindOptimum,
};

const smallLayout = (props: PanelsProps) => <SmallPanels {...props} />;

/** Inspect, in the mode of the link. */
export function EmbeddedRun() {
  usePastedList();
  const text = useText();
  const stage = useStage();
  const { mode, settings, entry } = stage.useStore();
  const [linkedMode] = useState<Mode>(mode);
  const game = stage.hand.useStore((state) => (mode === 'move' ? state.game : undefined));
  const conditions = useConditions(stage.players.inspect);
  if (!hasCover(entry.instance))
    return (
      <Frame className="single">
        <NoCover />
      </Frame>
    );
  const Content = CONTENTS[mode];
  const showsRun = mode !== 'trial' && !game;
  return (
    <Frame
      className={`single in-${mode}`}
      player={game ? stage.hand.player : stage.players.inspect}
      method={showsRun ? describeSettings(text, settings) : undefined}
      conditions={showsRun ? conditions : undefined}
      action={
        // The transport leaves Try it and Optimum, and a frame has no list of modes.
        mode !== linkedMode &&
        linkedMode !== 'edit' && (
          <button className="link" onClick={() => enterMode(stage, linkedMode)}>
            {text.embed.backTo(text.inspect.modes.names[linkedMode])}
          </button>
        )
      }
    >
      <PanelsLayout value={smallLayout}>{game ? <YourMove game={game} /> : <Content />}</PanelsLayout>
    </Frame>
  );
}
