import { cpus } from 'node:os';
import { hasShared } from '../support/shared.js';

const SECTIONS = [
  'download',
  'page',
  'protocol',
  'brussels',
  'search',
  'compare',
  'genetic',
  'prices',
  'moves',
  'optimum',
  'files',
  'traces',
  'towns',
  'worksheets',
];
const asked = process.argv.slice(2);

if (!hasShared) console.log('No ../shared folder: the benchmarks need its instances and its baseline.');
else if (asked.some((name) => !SECTIONS.includes(name)))
  throw new Error(`The sections are: ${SECTIONS.join(', ')}`);
else {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  for (const name of asked.length > 0 ? asked : SECTIONS) await (await import(`./${name}.js`)).default();
}
