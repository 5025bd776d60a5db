import { END } from '../../../trace/playhead';
import { PRESETS } from '../../lanes';
import { at, type Slide } from '../slide';

const INBRED = { algorithm: 'genetic', population: '12', 'local-search': '0', iterations: '2000' };

export const PREMATURE_CONVERGENCE: Slide[] = [
  { on: 'wider', settings: INBRED, playhead: at(0, Infinity) },
  { on: 'wider', settings: INBRED, playhead: END },
  { on: 'wider', settings: INBRED, playhead: at(2000, Infinity) },
  { on: 'wider', settings: INBRED, lanes: PRESETS.memetic, playhead: END },
  { on: 'wider', settings: INBRED, lanes: [{ population: '12' }, { population: '100' }], playhead: END },
];
