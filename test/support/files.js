import { fieldText } from './field';

export const SMALL_FILE = {
  name: 'small.dat',
  content: 'LINHAS 4\nCOLUNAS 4\nDADOS\n1 0.10 1 2\n2 0.20 3 4\n3 0.25 2 3\n4 1.00 1 2 3 4\n',
};

/** Its bound is 1.53 and its optimum 2.03, so only HiGHS can prove it. */
export const TRIANGLE = {
  name: 'triangle.dat',
  content: 'LINHAS 3\nCOLUNAS 3\n1 1.01 1 2\n2 1.02 2 3\n3 1.03 1 3\n',
};

export const placesFile = (name) => ({ name, content: fieldText(name) });
