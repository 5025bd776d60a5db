import type { Instance } from '../core/instance';
import type { ChosenMove, MoveMaker } from '../solvers/search/chosen-move';
import { DEFAULT_SETTINGS, settingsUsed, type Settings } from '../solvers/settings';
import type { Step } from '../solvers/steps';
import { Run } from './run';

/** The search, with the repair rule of these settings. A method without such a rule gives the default one. */
export function repairSettings(settings: Settings): Settings {
  const { improvement, tolerance } = settingsUsed(settings).includes('tolerance')
    ? settings
    : DEFAULT_SETTINGS;
  return { ...DEFAULT_SETTINGS, improvement, tolerance };
}

/** Until a column is removed there is nothing to repair, so the move has only its first step. */
export function stepsOfMove(make: MoveMaker, move: ChosenMove) {
  const steps: Step[] = [];
  const result = make(move, (step) => void steps.push(step));
  return { result, steps: move.removed.length > 0 ? steps : steps.slice(0, 1) };
}

/** A move made by hand, as a run of one iteration that ends with its verdict. */
export class HandRun extends Run {
  override readonly schedule = { restarts: 1, iterations: 0, isOpenEnded: false };
  override readonly hasClosingStep = false;

  constructor(
    instance: Instance,
    settings: Settings,
    readonly move: ChosenMove,
  ) {
    super(instance, settings);
  }

  override locate() {
    return { restart: 0, iteration: 1 };
  }
}
