import { Panel } from '../controls/Panel';
import { useReferences } from '../hooks/useReferences';
import { useStage } from '../lab';
import { viewOf } from '../methods';
import type { MethodView } from '../methods/method-view';
import { EnlargeButton } from '../run/Enlarge';
import { RunCurve } from '../run/RunCurve';
import { useMoment } from '../run/useMoment';
import { useText } from '../text';
import { Curves } from './Curves';

function MethodPicture({ name, Picture }: NonNullable<MethodView['picture']>) {
  const text = useText();
  const { frame } = useMoment(useStage().players.inspect);
  return (
    <Picture frame={frame}>
      <EnlargeButton name="method" title={name(text)} />
    </Picture>
  );
}

/** The panel under the main picture: the cost curves, or the method's own picture beside the run's curve. */
export function History() {
  const { curve } = useText().pictures;
  const player = useStage().players.inspect;
  const [reference] = useReferences();
  const picture = player.useStore(({ runs }) => viewOf(runs[0].settings).picture);
  if (!picture)
    return (
      <Panel name="history">
        <Curves />
      </Panel>
    );
  return (
    <Panel name="history shared">
      <MethodPicture {...picture} />
      <div className="curves" data-testid="cost-curve">
        <RunCurve player={player} axis="iteration" reference={reference}>
          <EnlargeButton name="curve" title={curve.title} />
        </RunCurve>
      </div>
    </Panel>
  );
}
