import { costRange, inFileUnits } from '../core/cost';
import { fingerprint } from '../core/fingerprint';
import { nonzerosOf } from '../core/instance';
import { en } from '../i18n/en';
import { cli } from '../i18n/en/cli';
import { benchmarkOf } from '../samples/benchmarks';
import { knownReferences } from '../samples/references';
import { capitalised } from '../text/lane-names';
import { load, type FileOptions } from './load';
import { report, type Lines } from './output';

export async function info(path: string, options: FileOptions): Promise<void> {
  const { instance, format } = await load(path, options);
  const benchmark = benchmarkOf(instance);
  const { lowest, highest } = costRange(instance);
  const fields = {
    format,
    rows: instance.rowCount,
    columns: instance.columnCount,
    nonzeros: nonzerosOf(instance),
    density: nonzerosOf(instance) / instance.rowCount / instance.columnCount,
    lowestCost: inFileUnits(instance, lowest),
    highestCost: inFileUnits(instance, highest),
    fingerprint: fingerprint(instance),
    benchmark: benchmark?.name ?? null,
    bestKnown: benchmark?.bestKnown ?? null,
    optimum: benchmark?.optimum ?? null,
    references: knownReferences(instance).map(({ kind, value }) => ({ reference: kind, value })),
  };
  const { labels } = cli;
  report(options.json, fields, [
    [labels.format, en.files.formats[format]],
    [labels.rows, String(fields.rows)],
    [labels.columns, String(fields.columns)],
    [labels.nonzeros, `${fields.nonzeros} (${en.numbers.share(fields.density)})`],
    [labels.costs, `${fields.lowestCost} – ${fields.highestCost}`],
    [labels.benchmark, benchmark?.name],
    ...fields.references.map(({ reference, value }): Lines[number] => [
      capitalised(en.inspect.references[reference]),
      String(value),
    ]),
  ]);
}
