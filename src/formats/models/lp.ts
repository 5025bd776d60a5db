import { columnsOf, type Instance } from '../../core/instance';
import { labelOf, type Labels } from '../../core/labels';
import { indices } from '../../core/numbers';
import { costText } from '../parts/cost-list';
import { wrapped } from '../parts/wrapped';

/** LP names allow few characters. If any must be removed, a number keeps the names distinct. */
function identifiers(prefix: string, labels: Labels, count: number): string[] {
  const names = indices(count).map((index) => labelOf(labels, index));
  if (names.every((name) => /^\w{1,40}$/.test(name))) return names.map((name) => `${prefix}_${name}`);
  return names.map(
    (name, index) => `${prefix}${index + 1}_${name.normalize('NFD').replace(/\W/g, '').slice(0, 40)}`,
  );
}

export const variablesOf = ({ columnLabels, columnCount }: Instance) =>
  identifiers('x', columnLabels, columnCount);

/** The integer program in CPLEX LP format, for other solvers. */
export function writeLp(instance: Instance): string {
  const variables = variablesOf(instance);
  const sum = (terms: string[]) =>
    wrapped(
      terms.map((term, index) => (index > 0 ? `+ ${term}` : term)),
      5,
    );
  const constraints = identifiers('r', instance.rowLabels, instance.rowCount).map(
    (name, row) =>
      ` ${name}:\n${sum(Array.from(columnsOf(instance, row), (column) => variables[column]))} >= 1`,
  );
  const objective = sum(variables.map((variable, column) => `${costText(instance, column)} ${variable}`));
  return [
    'Minimize',
    ` cost:\n${objective}`,
    'Subject To',
    ...constraints,
    'Binary',
    wrapped(variables, 5),
    'End',
    '',
  ].join('\n');
}
