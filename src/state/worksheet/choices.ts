import { texts } from '../storage/schema';
import * as v from 'valibot';
import { create } from 'zustand';
import { choice, defaultsOf, number, optionTexts, parseOptions } from '../../core/options';
import { SHARED_OPTIONS } from '../../solvers/shared-settings';
import type { Session } from '../storage/drafts';

const KEY = 'setcover-lab-worksheet';

export const WORKSHEET_OPTIONS = {
  variants: number(4, 1, 200),
  seed: SHARED_OPTIONS.seed,
  source: choice(['generated', 'current']),
  paper: choice(['a4', 'letter']),
  pages: choice(['both', 'students', 'key']),
};
export type WorksheetOption = keyof typeof WORKSHEET_OPTIONS;

function restored(session: Session) {
  try {
    const saved = v.parse(texts, JSON.parse(session().getItem(KEY) ?? ''));
    return parseOptions(WORKSHEET_OPTIONS, saved).values;
  } catch {
    return defaultsOf(WORKSHEET_OPTIONS);
  }
}

/** What the lecturer chose for the worksheets. It lasts as long as the browser's tab. */
export function createWorksheetChoices(session: Session) {
  const useStore = create(() => restored(session));
  return {
    useStore,
    /** Returns what is wrong with the text, if it is refused. */
    choose(option: WorksheetOption, text: string) {
      const { values, problems } = parseOptions(WORKSHEET_OPTIONS, { [option]: text }, useStore.getState());
      useStore.setState(values);
      try {
        session().setItem(KEY, JSON.stringify(optionTexts(WORKSHEET_OPTIONS, values)));
      } catch {
        // With storage blocked, the choices last until a reload.
      }
      return problems.at(0);
    },
  };
}
