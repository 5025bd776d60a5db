import { PRESETS } from '../../lanes';
import { AT_END, compare, endOf, generated, type Fields } from '../fields';

const INBRED = {
  ...generated(80, 200, 4),
  algorithm: 'genetic',
  population: '12',
  'local-search': '0',
  iterations: '2000',
};

export const PREMATURE_CONVERGENCE: Fields[] = [
  { ...INBRED, ...endOf(0) },
  { ...INBRED, ...AT_END },
  { ...INBRED, ...endOf(2000) },
  { ...INBRED, ...compare(PRESETS.memetic), ...AT_END },
  { ...INBRED, ...compare([{ population: '12' }, { population: '100' }]), ...AT_END },
];
