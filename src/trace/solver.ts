import type { Cover } from '../core/cover';
import type { Instance } from '../core/instance';
import { readColumnList } from '../formats/column-list';
import { hasStartList, methodOf, type Settings } from '../solvers/settings';

export function steppedEngineOf(settings: Settings) {
  const { engine } = methodOf(settings);
  if (engine.kind !== 'stepped') throw new Error(`${settings.algorithm} does not run in episodes`);
  return engine;
}

/** The columns that the first construction begins with. */
export const givenColumns = (instance: Instance, settings: Settings): Cover =>
  hasStartList(settings) ? readColumnList(instance, settings.start ?? '').columns : [];

export const createSolver = (instance: Instance, settings: Settings) =>
  steppedEngineOf(settings).solver(instance, settings, givenColumns(instance, settings));
