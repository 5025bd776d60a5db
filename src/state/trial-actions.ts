import { toggled } from '../core/lists';
import { writeColumnList } from '../formats/column-list';
import { DEFAULT_SETTINGS, scheduleOf, settingsUsed } from '../solvers/settings';
import { START } from '../trace/playhead';
import { listOf, type Stage } from './stage';
import { answerIn } from './trial-list';
import { instanceOn, tryColumns } from './modes';

// What the user can do with the list in Try it.

const triedColumns = (stage: Stage) => answerIn(instanceOn(stage), listOf(stage.useStore.getState())).columns;

export function toggleColumn(stage: Stage, column: number): void {
  tryColumns(stage, toggled(triedColumns(stage), column));
}

export function continueFromTrial(stage: Stage): void {
  const { settings } = stage.useStore.getState();
  const goesOn = settingsUsed(settings).includes('start') && scheduleOf(settings).iterations > 0;
  const { algorithm } = goesOn ? settings : DEFAULT_SETTINGS;
  const start = writeColumnList(instanceOn(stage), triedColumns(stage));
  stage.show({ settings: { ...settings, algorithm, start } }, { inspect: START });
}
