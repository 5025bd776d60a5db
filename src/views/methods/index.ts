import type { MarkedSelection } from '../../charts/picture';
import type { Messages } from '../../i18n/en';
import type { Algorithm } from '../../solvers/registry';
import type { Settings } from '../../solvers/settings';
import type { Frame } from '../../trace/frame';
import { ants } from './ants/view';
import { construct } from './construct/view';
import { descent } from './descent/view';
import { genetic } from './genetic/view';
import { lagrangian } from './lagrangian/view';
import type { MethodView } from './method-view';
import { primalDual } from './primal-dual/view';

const METHOD_VIEWS: Partial<Record<Algorithm, MethodView>> = {
  construct,
  descent,
  genetic,
  'primal-dual': primalDual,
  lagrangian,
  ants,
};

export const viewOf = ({ algorithm }: Settings): MethodView => METHOD_VIEWS[algorithm] ?? {};

/** The frame with all that its method adds to the pictures. */
export function withMarks(frame: Frame, text: Messages): Frame & MarkedSelection {
  const marks = viewOf(frame.episode.run.settings).marks?.(frame, text);
  return { ...frame, marks, groupedBy: marks?.boxes?.columns ?? frame.groupedBy };
}

/** The picture that two lanes both have, if it stands between them. */
export function centralPicture([left, right]: readonly Settings[]) {
  const { picture } = viewOf(left);
  return picture?.Between && picture === viewOf(right).picture ? picture : undefined;
}
