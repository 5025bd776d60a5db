import type { Cover } from '../core/cover';
import { readAnswer } from '../formats/answers/answer';
import { writeColumnList } from '../formats/column-list';
import { DEFAULT_SETTINGS, scheduleOf, settingsUsed } from '../solvers/settings';
import { frameAt } from '../trace/frame';
import { isBeforePick, momentAt, START, towardsPick } from '../trace/playhead';
import { isRightGuess, rankingWith } from '../trace/ranking';
import { listOf, type Desk } from './desk';
import type { Mode } from './scene';

// What the user can do in Try it and in Predict.

/** A run with no pick in this many steps has none worth waiting for. */
const MOST_STEPS_TO_A_PICK = 20_000;

const instanceOn = (desk: Desk) => desk.useStore.getState().entry.instance;

const triedColumns = (desk: Desk) => readAnswer(instanceOn(desk), listOf(desk.useStore.getState())).columns;

export const listColumns = (desk: Desk, listed: string) =>
  desk.setLists({ [desk.useStore.getState().entry.id]: listed });

export const tryColumns = (desk: Desk, columns: Cover) =>
  listColumns(desk, writeColumnList(instanceOn(desk), columns));

export function toggleColumn(desk: Desk, column: number): void {
  const columns = triedColumns(desk);
  tryColumns(
    desk,
    columns.includes(column) ? columns.filter((other) => other !== column) : [...columns, column],
  );
}

export function tryCoverOnScreen(desk: Desk): void {
  const { runs, playhead } = desk.players.inspect.useStore.getState();
  const { episode, step } = momentAt(runs[0], playhead);
  tryColumns(desk, frameAt(episode, step).cover);
}

export function continueFromTrial(desk: Desk): void {
  const { settings } = desk.useStore.getState();
  const goesOn = settingsUsed(settings).includes('start') && scheduleOf(settings).iterations > 0;
  const { algorithm } = goesOn ? settings : DEFAULT_SETTINGS;
  const start = writeColumnList(instanceOn(desk), triedColumns(desk));
  desk.show({ settings: { ...settings, algorithm, start } }, { inspect: START });
}

/** Goes to the next place just before a pick, starting the run over if there is none ahead. */
export function askNextPick(desk: Desk): void {
  desk.players.inspect.move((runs, from) => {
    const ahead = isBeforePick(runs[0], from) ? from : towardsPick(runs, from, MOST_STEPS_TO_A_PICK);
    return isBeforePick(runs[0], ahead) ? ahead : START;
  });
}

export function guessPick(desk: Desk, column: number): void {
  const { runs, playhead } = desk.players.inspect.useStore.getState();
  const { episode, step } = momentAt(runs[0], playhead);
  const ranking = rankingWith(episode, step + 1, column);
  if (!ranking) return;
  desk.players.inspect.step(1);
  desk.hover(undefined);
  desk.noteGuess({ column, stepIndex: step + 1 }, isRightGuess(ranking, column));
}

export function enterMode(desk: Desk, mode: Mode): void {
  desk.players.inspect.pause();
  if (mode === 'trial' && listOf(desk.useStore.getState()) === '') tryCoverOnScreen(desk);
  desk.show({ mode });
  if (mode === 'predict') askNextPick(desk);
}
