import type { Marks } from '../../../charts/picture';
import type { Cover } from '../../../core/cover';
import type { Messages } from '../../../i18n/en';
import { heritageOf, populationAt } from '../../../solvers/genetic/view';
import { kindOfStep, type Step } from '../../../solvers/steps';
import type { Frame } from '../../../trace/frame';
import type { MethodView } from '../method-view';
import { breedingPanel } from './Breeding';
import './genetic.css';
import { deferred } from '../../deferred';

const Population = deferred('Population');

/** One list for a whole crossover, so that its picture is laid out only once. */
const parentsColumns = new WeakMap<Step, Cover>();

function marks(frame: Frame, text: Messages): Marks {
  const { marks: words, population } = text.methods.genetic.breeding;
  const { parents } = populationAt(frame);
  const groups = parents.map(({ cover }, parent) => ({
    name: population.labels.parents[parent],
    columns: new Set(cover),
  }));
  const tags = { title: words.parents, groups };
  if (kindOfStep(frame.opening) !== 'inherit') return { tags };
  const columns = parentsColumns.get(frame.opening) ?? heritageOf(parents).flat();
  parentsColumns.set(frame.opening, columns);
  return { tags, boxes: { columns, caption: words.boxes, unselected: words.untaken } };
}

export const genetic: MethodView = {
  marks,
  panel: breedingPanel,
  picture: { name: ({ methods }) => methods.genetic.breeding.population.name, Picture: Population },
};
