import { createContext, use } from 'react';
import type { Desk, DeskState } from '../state/desk';
import type { Lab } from '../state/lab';

export const LabContext = createContext<Lab | undefined>(undefined);

export function useLab(): Lab {
  const lab = use(LabContext);
  if (!lab) throw new Error('No lab was provided');
  return lab;
}

/** The desk on screen: a lesson's, or the user's own. */
export function useDesk(): Desk {
  const { work } = useLab();
  return work.useStore(({ lesson }) => lesson?.desk ?? work.own);
}

export const useOnDesk = <T>(select: (state: DeskState) => T) => useDesk().useStore(select);

export const useCurrentEntry = () => useOnDesk(({ entry }) => entry);

export const useHoveredColumn = () => useDesk().useHover(({ column }) => column);

export const useIsLoading = () => useLab().loading.useStore(({ loads }) => loads.length > 0);
