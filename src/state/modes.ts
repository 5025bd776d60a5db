import type { Cover } from '../core/cover';
import { toggled } from '../core/lists';
import { writeColumnList } from '../formats/column-list';
import { DEFAULT_SETTINGS, scheduleOf, settingsUsed } from '../solvers/settings';
import { frameAt } from '../trace/frame';
import { momentAt, START } from '../trace/playhead';
import { askNext } from './predicting';
import { listOf, type Stage } from './stage';
import type { Mode } from './scene';
import { answerIn } from './trial-list';

// Entering a mode, and what the user can do in Try it.

const instanceOn = (stage: Stage) => stage.useStore.getState().entry.instance;

const triedColumns = (stage: Stage) => answerIn(instanceOn(stage), listOf(stage.useStore.getState())).columns;

export const listColumns = (stage: Stage, listed: string) =>
  stage.setLists({ [stage.useStore.getState().entry.id]: listed });

export const tryColumns = (stage: Stage, columns: Cover) =>
  listColumns(stage, writeColumnList(instanceOn(stage), columns));

export function toggleColumn(stage: Stage, column: number): void {
  tryColumns(stage, toggled(triedColumns(stage), column));
}

export function tryCoverOnScreen(stage: Stage): void {
  const { runs, playhead } = stage.players.inspect.useStore.getState();
  const { episode, step } = momentAt(runs[0], playhead);
  tryColumns(stage, frameAt(episode, step).cover);
}

export function continueFromTrial(stage: Stage): void {
  const { settings } = stage.useStore.getState();
  const goesOn = settingsUsed(settings).includes('start') && scheduleOf(settings).iterations > 0;
  const { algorithm } = goesOn ? settings : DEFAULT_SETTINGS;
  const start = writeColumnList(instanceOn(stage), triedColumns(stage));
  stage.show({ settings: { ...settings, algorithm, start } }, { inspect: START });
}

export function enterMode(stage: Stage, mode: Mode): void {
  stage.players.inspect.pause();
  if (mode === 'trial' && listOf(stage.useStore.getState()) === '') tryCoverOnScreen(stage);
  stage.show({ mode });
  if (mode === 'predict') askNext(stage);
}
