import { anneal } from './anneal/descriptor';
import { ants } from './ants/descriptor';
import { construct } from './construct/descriptor';
import { descent } from './descent/descriptor';
import { genetic } from './genetic/descriptor';
import { grasp } from './grasp/descriptor';
import { lagrangian } from './lagrangian/descriptor';
import { auto, exact } from './optimum/descriptors';
import { primalDual } from './primal-dual/descriptor';
import { search } from './search/descriptor';

/** Every method, under its name for `--algorithm`, in the order of the menu. */
export const METHODS = {
  construct,
  search,
  grasp,
  anneal,
  descent,
  genetic,
  ants,
  'primal-dual': primalDual,
  lagrangian,
  auto,
  exact,
};

export type Algorithm = keyof typeof METHODS;

export const ALGORITHMS = Object.keys(METHODS) as Algorithm[];

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** The settings that single methods declare. */
export const METHOD_OPTIONS = Object.assign(
  {},
  ...Object.values(METHODS).map(({ options }) => options),
) as AllOf<(typeof METHODS)[Algorithm]['options']>;
