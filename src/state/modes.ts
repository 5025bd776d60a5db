import type { Cover } from '../core/cover';
import { writeColumnList } from '../formats/column-list';
import { frameAt } from '../trace/frame';
import { momentAt } from '../trace/playhead';
import { askNext } from './predicting';
import { listOf, type Stage } from './stage';
import type { Mode } from './scene';

// Entering a mode, and setting the list of Try it.

export const instanceOn = (stage: Stage) => stage.useStore.getState().entry.instance;

export const listColumns = (stage: Stage, listed: string) =>
  stage.setLists({ [stage.useStore.getState().entry.id]: listed });

export const tryColumns = (stage: Stage, columns: Cover) =>
  listColumns(stage, writeColumnList(instanceOn(stage), columns));

export function tryCoverOnScreen(stage: Stage): void {
  const { runs, playhead } = stage.players.inspect.useStore.getState();
  const { episode, step } = momentAt(runs[0], playhead);
  tryColumns(stage, frameAt(episode, step).cover);
}

export function enterMode(stage: Stage, mode: Mode): void {
  stage.players.inspect.pause();
  if (mode === 'trial' && listOf(stage.useStore.getState()) === '') tryCoverOnScreen(stage);
  stage.show({ mode });
  if (mode === 'predict') askNext(stage);
}
