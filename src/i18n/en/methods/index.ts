import type { AllMethodWords } from '../../method-words';
import type { Nouns } from '../nouns';
import { anneal } from './anneal';
import { ants } from './ants';
import { construct } from './construct';
import { descent } from './descent';
import { genetic } from './genetic';
import { grasp } from './grasp';
import { lagrangian } from './lagrangian';
import { auto, exact } from './optimum';
import { primalDual } from './primal-dual';
import { search } from './search';

export const methods = (nouns: Nouns) =>
  ({
    construct: construct(nouns),
    search: search(nouns),
    grasp: grasp(nouns),
    anneal: anneal(nouns),
    descent: descent(nouns),
    genetic: genetic(nouns),
    'primal-dual': primalDual(nouns),
    lagrangian: lagrangian(nouns),
    ants: ants(nouns),
    auto: auto(nouns),
    exact: exact(nouns),
  }) satisfies AllMethodWords;
