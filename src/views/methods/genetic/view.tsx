import { heritageOf } from '../../../solvers/genetic/view';
import type { MethodView } from '../method-view';

export const genetic: MethodView = {
  marks({ brood, opening }, { breeding, pictures }) {
    const { parents = [] } = brood ?? {};
    const groups = parents.map(({ cover }, parent) => ({
      name: breeding.population.labels.parents[parent],
      columns: new Set(cover),
    }));
    const boxes = opening.kind === 'inherit' && {
      columns: heritageOf(parents).flat(),
      caption: pictures.blocks.ofParents,
      unselected: pictures.legend.untaken,
    };
    return { tags: { title: pictures.matrix.parents, groups }, ...(boxes && { boxes }) };
  },
};
