import type { Marks } from '../../../charts/picture';
import type { Messages } from '../../../i18n/en';
import { eventIn } from '../../../solvers/ants/events';
import { spread } from '../../../solvers/ants/pheromone';
import { trailAt } from '../../../solvers/ants/view';
import type { Frame } from '../../../trace/frame';
import { useText } from '../../text';
import type { MethodView } from '../method-view';
import { deferred } from '../../deferred';

const PheromoneChart = deferred('PheromoneChart');

function marks(frame: Frame, { methods, numbers }: Messages): Marks {
  const levels = spread(trailAt(frame).pheromone, new Float64Array(frame.instance.columnCount));
  return {
    columnValues: {
      ...methods.ants.colony.level,
      textOf: (column) => numbers.significant(levels[column], levels[column] < 0.1 ? 1 : 2),
      shareOf: (column) => levels[column],
    },
  };
}

function Letters({ beta }: { beta: number }) {
  const { methods, numbers } = useText();
  const { letters } = methods.ants.colony;
  return (
    <>
      <h3>{letters.title}</h3>
      <p className="footnote">{letters.formula}</p>
      <p className="footnote">
        <b>τ</b> {letters.pheromone}
      </p>
      <p className="footnote">
        <b>β = {numbers.exact(beta)}</b> {letters.beta}
      </p>
    </>
  );
}

export const ants: MethodView = {
  marks,
  panel: ({ step, episode }) =>
    (['start', 'row'].includes(step.kind) || eventIn(step)) && <Letters beta={episode.run.settings.beta} />,
  picture: { name: ({ methods }) => methods.ants.colony.name, Picture: PheromoneChart },
};
