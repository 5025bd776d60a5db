import type { Algorithm } from '../../solvers/registry';
import type { Settings } from '../../solvers/settings';
import { genetic } from './genetic/view';
import type { MethodView } from './method-view';

const METHOD_VIEWS: Partial<Record<Algorithm, MethodView>> = { genetic };

export const viewOf = ({ algorithm }: Settings): MethodView => METHOD_VIEWS[algorithm] ?? {};
