import { costRange } from '../core/cost';
import { nonzerosOf, type Instance } from '../core/instance';
import type { FormatId } from '../formats/problems';
import type { Messages } from '../i18n/en';
import { benchmarkOf } from '../samples/benchmarks';
import { RECIPE } from '../samples/generate';
import type { Entry } from '../state/entries';

export function entryName({ shell }: Messages, { origin }: Entry): string {
  if (origin.kind === 'sample') return shell.instances.samples[origin.sample].name;
  if (origin.kind === 'file') return origin.name;
  const { kind, size, ...recipe } = origin.recipe;
  const unusualSize = size === RECIPE.size.default ? undefined : size;
  return shell.generator.name({ ...recipe, kind: shell.generator.kinds[kind], size: unusualSize });
}

/** Numbers each repeat of a name, as a file manager does. */
export function toldApart(names: readonly string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let copy = 2; seen.has(name) && taken.has(unique); copy++) unique = `${name} (${copy})`;
    seen.add(name);
    taken.add(unique);
    return unique;
  });
}

/** What was understood of a file. */
export function instanceFacts(
  { shell: { instances }, files, numbers }: Messages,
  instance: Instance,
  format?: FormatId,
): string {
  const { rowCount: rows, columnCount: columns } = instance;
  const { lowest, highest } = costRange(instance);
  const facts = instances.facts({
    rows,
    columns,
    density: numbers.share(nonzerosOf(instance) / rows / columns),
    lowest: numbers.cost(instance, lowest),
    highest: numbers.cost(instance, highest),
  });
  const benchmark = benchmarkOf(instance);
  const parts = [
    format && instances.format(files.formats[format]),
    facts,
    benchmark && instances.recognised(benchmark.name),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function entryCaption(text: Messages, { origin, instance }: Entry): string {
  if (origin.kind === 'sample') return text.shell.instances.samples[origin.sample].teaches;
  return instanceFacts(text, instance, origin.kind === 'file' ? origin.format : undefined);
}
