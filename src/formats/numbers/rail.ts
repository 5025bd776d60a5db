import type { Instance } from '../../core/instance';
import { cleaned } from '../containers/decode';
import { outcomeOf, type Outcome } from '../outcome';
import { sizes } from './header';
import { readRecords, type Layout } from './records';
import { NUMBER_WRITERS } from './writers';

// Links and stored work hold an instance in this layout. They use it directly, so that the page needs no other reader to open.

export const RAIL = {
  header: sizes('rows', 'columns'),
  record: 'columns',
  lead: ['cost', 'count'],
  first: 1,
} satisfies Layout;

export const readRail = (text: string): Outcome => outcomeOf('rail', () => readRecords(cleaned(text), RAIL));

export const writeRail = (instance: Instance) => ({ text: NUMBER_WRITERS.rail(instance) });
