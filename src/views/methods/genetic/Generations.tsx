import { useReferences } from '../../hooks/useReferences';
import { useStage } from '../../lab';
import { EnlargeButton } from '../../run/Enlarge';
import { RunCurve } from '../../run/RunCurve';
import { useMoment } from '../../run/useMoment';
import { useText } from '../../text';
import { Population } from './Population';

function PopulationNow() {
  const { population } = useText().breeding;
  const { frame } = useMoment(useStage().players.inspect);
  return (
    frame.brood && (
      <Population frame={frame} brood={frame.brood}>
        <EnlargeButton name="population" title={population.name} />
      </Population>
    )
  );
}

/** In Inspect: the population now, and beside it how its costs have gone. */
export function Generations() {
  const { curve } = useText().pictures;
  const [reference] = useReferences();
  return (
    <>
      <PopulationNow />
      <div className="curves" data-testid="cost-curve">
        <RunCurve player={useStage().players.inspect} axis="iteration" reference={reference}>
          <EnlargeButton name="curve" title={curve.title} />
        </RunCurve>
      </div>
    </>
  );
}
