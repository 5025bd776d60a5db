import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, truncateSync } from 'node:fs';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { read, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { COMMAND, scratchFolder } from '../support/command.js';
import { coursePath, sharedPath } from '../support/shared.js';
import { asMps, COSTED_SPELLINGS, UNIT_SPELLINGS } from '../support/spellings.js';
import { longestTask, timeSeeks, withApp } from './browser.js';
import { heading, importSource, median, milliseconds, row, target } from './report.js';

// Linux counts the parent's memory into a child's maxRSS, so there the child's own peak is read instead.
const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from 'node:fs';
  const own = () => existsSync('/proc/self/status') && readFileSync('/proc/self/status', 'utf8').match(/VmHWM:\\s+(\\d+)/)[1];
  process.on('exit', () => console.error('peak', own() || process.resourceUsage().maxRSS));`)}`;

/** The whole of `info`, from the start of the process: medians of three. */
function measureInfo(path) {
  const trials = [1, 2, 3].map(() => {
    const started = performance.now();
    const { stderr, status } = spawnSync(process.execPath, ['--import', PRINT_PEAK, COMMAND, 'info', path], {
      encoding: 'utf8',
    });
    return { time: performance.now() - started, megabytes: stderr.match(/peak (\d+)/)[1] / 1000, status };
  });
  return {
    time: median(trials.map(({ time }) => time)),
    megabytes: median(trials.map(({ megabytes }) => megabytes)),
    status: trials[0].status,
  };
}

/** A zip that unpacks to 1 GB while its table of contents claims 1 kB. */
function lyingZip(blanks) {
  const data = deflateRawSync(blanks);
  const zip = Buffer.from(zipSync({ a: [data, { level: 0 }] }));
  const entry = zip.lastIndexOf('PK\x01\x02', undefined, 'latin1');
  zip.writeUInt16LE(8, entry + 10);
  zip.writeUInt32LE(crc32(blanks), entry + 16);
  zip.writeUInt32LE(1000, entry + 24);
  return zip;
}

function measureRefusals(folder) {
  const blanks = Buffer.alloc(1e9, ' ');
  const large = folder.write('large.dat', '');
  truncateSync(large, 300e6);
  const rows = Array.from({ length: 100 }, (_, index) => index + 1).join(' ');
  const dense = Array.from({ length: 310_000 }, (_, index) => `${index + 1} 1 ${rows}\n`).join('');
  for (const [name, path] of [
    ['A 300 MB file', large],
    [
      'A header that claims 1,000,000 × 2,000,000',
      folder.write('liar.dat', 'LINHAS 1000000\nCOLUNAS 2000000\n1 1 1\n'),
    ],
    ['A gzip of 1 GB', folder.write('bomb.gz', gzipSync(blanks))],
    ['A zip of 1 GB that claims 1 kB', folder.write('bomb.zip', lyingZip(blanks))],
    ['31,000,000 nonzeros', folder.write('dense.dat', `LINHAS 100\nCOLUNAS 310000\n${dense}`)],
  ]) {
    const { time, megabytes, status } = measureInfo(path);
    row(
      `Refused: ${name}`,
      milliseconds(time),
      `${megabytes.toFixed(0)} MB`,
      target('within 2 s', status === 2 && time < 2000),
    );
  }
}

/** rail507 in each of the other layouts, and a workbook of Wren_02. */
async function measureLayouts(folder, rail) {
  const { columnsOf, rowsOf } = await importSource('src/core/instance.ts');
  const { readFile } = await importSource('src/formats/files.ts');
  const { writeInstance } = await importSource('src/formats/write.ts');
  const load = (path) => readFile(path, readFileSync(path))[0].outcome.instance;
  const instance = load(rail);
  const lists = (count, of) =>
    Array.from({ length: count }, (_, index) => Array.from(of(instance, index), (item) => item + 1));
  const [m, n] = [instance.rowCount, instance.columnCount];
  const data = { m, n, sets: lists(n, rowsOf), rows: lists(m, columnsOf), costs: [...instance.costs] };
  const spellings = { ...UNIT_SPELLINGS, ...COSTED_SPELLINGS };
  const sheet = writeInstance(load(coursePath('Wren_02')), 'matrix').text;
  const edges = Array.from(
    { length: 200_000 },
    (_, edge) => `${(edge % n) + 1} ${((edge * 7919) % (n - 1)) + 1}`,
  );
  for (const [name, content] of [
    ...['counted', 'lines', 'PACE', 'a Python dictionary', 'MPS'].map((own) => [
      `rail507 as ${own}`,
      (own === 'MPS' ? asMps : spellings[own])(data),
    ]),
    ['rail507 as LP', writeInstance(instance, 'lp').text],
    ['A graph of 200,000 edges', [`p ds ${n} ${edges.length}`, ...edges].join('\n')],
    ['Wren_02 as CSV', sheet],
    ['Wren_02 as a workbook', write(read(sheet, { type: 'string' }), { type: 'buffer', compression: true })],
  ]) {
    const { time, megabytes, status } = measureInfo(folder.write('layout', content));
    row(name, milliseconds(time), `${megabytes.toFixed(0)} MB`, target('loads', status === 0));
  }
}

async function timeInPage(open, path) {
  const app = await open('#iterations=9');
  await app.page.evaluate(() => {
    const name = document.querySelector('[data-testid=instance-name]');
    window.shown = new Promise((resolve) => {
      window.addEventListener(
        'change',
        () => {
          const started = performance.now();
          new MutationObserver(() =>
            window.painted().then(() => resolve(performance.now() - started)),
          ).observe(name, { subtree: true, characterData: true, childList: true });
        },
        true,
      );
    });
  });
  await app.page.locator('input[type=file]').setInputFiles(path);
  const time = await app.page.evaluate(() => window.shown);
  await app.reaches('paused');
  return { app, time };
}

export default async function files() {
  const { generate } = await importSource('src/samples/generate.ts');
  const { writeInstance } = await importSource('src/formats/write.ts');
  const folder = scratchFolder();
  const rail = sharedPath('instances/orlib/rail507');
  const tenfold = folder.write(
    'tenfold',
    writeInstance(generate({ kind: 'schedule', rows: 5070, columns: 630_090, size: 7, seed: 1 }), 'rail')
      .text,
  );

  heading('Loading: `info`, whole process', 'File', 'Time', 'Peak memory', 'Target');
  const [idle, one, ten] = [folder.write('tiny', '{1}'), rail, tenfold].map(measureInfo);
  const ratios = ['time', 'megabytes'].map(
    (measure) => (ten[measure] - idle[measure]) / (one[measure] - idle[measure]),
  );
  const cells = ({ time, megabytes }) => [milliseconds(time), `${megabytes.toFixed(0)} MB`];
  row('One cell (baseline)', ...cells(idle), '');
  row('rail507', ...cells(one), target('under 0.5 s', one.time < 500));
  row(`Generated, 5,070 × 630,090 (${(statSync(tenfold).size / 1e6).toFixed(0)} MB)`, ...cells(ten), '');
  row(
    'Their ratio, over the baseline',
    ...ratios.map((ratio) => `${ratio.toFixed(1)}×`),
    target('at most 12×', Math.max(...ratios) <= 12),
  );
  await measureLayouts(folder, rail);
  measureRefusals(folder);

  heading(
    'Loading in the page',
    'File',
    'To first picture',
    'Target',
    'Seek, median of 20',
    'Longest task in those',
  );
  await withApp(async (open) => {
    let limit = 500;
    for (const [name, path] of [
      ['rail507', rail],
      ['The generated one', tenfold],
    ]) {
      const { app, time } = await timeInPage(open, path);
      await app.reaches('paused');
      await longestTask(app);
      const seek = median(await timeSeeks(app, 20));
      row(
        name,
        milliseconds(time),
        target(path === rail ? 'under 0.5 s' : 'at most 12× that', time < limit),
        milliseconds(seek),
        (await longestTask(app)).text,
      );
      limit = 12 * time;
    }
  });
  folder.remove();
}
