import { createContext, use } from 'react';
import type { Stage, StageState } from '../state/stage';
import type { Lab } from '../state/lab';

export const LabContext = createContext<Lab | undefined>(undefined);

export function useLab(): Lab {
  const lab = use(LabContext);
  if (!lab) throw new Error('No lab was provided');
  return lab;
}

/** Inside a page to print: a copy of a stage that stays at one step. */
export const PrintedStage = createContext<Stage | undefined>(undefined);

export const useIsOnPaper = () => use(PrintedStage) !== undefined;

/** The stage on screen: a lesson's, or the user's own. */
export function useStage(): Stage {
  const { work } = useLab();
  const inView = work.useStore(({ lesson }) => lesson?.stage ?? work.userStage);
  return use(PrintedStage) ?? inView;
}

export const useOnStage = <T>(select: (state: StageState) => T) => useStage().useStore(select);

export const useCurrentEntry = () => useOnStage(({ entry }) => entry);

export const useHoveredColumn = () => useStage().useHover(({ column }) => column);

export const useIsLoading = () => useLab().loading.useStore(({ loads }) => loads.length > 0);
