import { createContext, use } from 'react';
import type { Stage, StageState } from '../state/stage';
import type { Lab } from '../state/lab';

export const LabContext = createContext<Lab | undefined>(undefined);

export function useLab(): Lab {
  const lab = use(LabContext);
  if (!lab) throw new Error('No lab was provided');
  return lab;
}

/** The stage on screen: a lesson's, or the user's own. */
export function useStage(): Stage {
  const { work } = useLab();
  return work.useStore(({ lesson }) => lesson?.stage ?? work.userStage);
}

export const useOnStage = <T>(select: (state: StageState) => T) => useStage().useStore(select);

export const useCurrentEntry = () => useOnStage(({ entry }) => entry);

export const useHoveredColumn = () => useStage().useHover(({ column }) => column);

export const useIsLoading = () => useLab().loading.useStore(({ loads }) => loads.length > 0);
