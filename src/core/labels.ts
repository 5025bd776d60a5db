/** The names of rows or columns: consecutive numbers, or one name each. */
export type Labels = { readonly first: number } | { readonly names: readonly string[] };

const PLAIN_NUMBER = /^(0|[1-9]\d{0,14})$/;

export const labelOf = (labels: Labels, index: number): string =>
  'names' in labels ? labels.names[index] : String(labels.first + index);

/** A label for JSON: a number where the file used one. */
export function labelValue(labels: Labels, index: number): string | number {
  const label = labelOf(labels, index);
  return PLAIN_NUMBER.test(label) ? Number(label) : label;
}

export function labelsFrom(names: readonly string[]): Labels {
  const first = PLAIN_NUMBER.test(names[0] ?? '') ? Number(names[0]) : NaN;
  return names.every((name, index) => name === String(first + index)) && first >= 0 ? { first } : { names };
}

export function labelIndex(labels: Labels, count: number): (label: string) => number | undefined {
  if ('names' in labels) {
    const indices = new Map(labels.names.map((name, index) => [name, index]));
    return (label) => indices.get(label);
  }
  return (label) => {
    const index = /^\d+$/.test(label) ? Number(label) - labels.first : -1;
    return index >= 0 && index < count ? index : undefined;
  };
}
