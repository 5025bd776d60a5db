import type { AllMethodWords } from '../../method-words';
import { anneal } from './anneal';
import { construct } from './construct';
import { descent } from './descent';
import { grasp } from './grasp';
import { auto, exact } from './optimum';
import { search } from './search';

export const methods: AllMethodWords = { construct, search, grasp, anneal, descent, auto, exact };
