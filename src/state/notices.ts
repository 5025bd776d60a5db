import { create } from 'zustand';
import type { Preview } from '../formats/preview';
import type { Unfit } from '../formats/unfit';
import type { FormatId, Problem, Warning } from '../formats/problems';
import type { RunFile } from '../formats/results/run-file';
import type { SettingsProblem } from '../solvers/settings';
import { messageOf } from '../workers/handle';
import type { Entry } from './entries';
import type { SavedFault } from './storage/fault';

export interface Rereading {
  formats: FormatId[];
  previews?: Preview[];
  readAs: (format: FormatId) => void;
}

export type Notice =
  | ({ kind: 'refused'; name: string; problem: Problem; unfit?: Unfit; text?: string } & Rereading)
  | ({ kind: 'assumed'; name: string; warnings: Warning[] } & Rereading)
  | { kind: 'removed'; entry: Entry; undo: () => void }
  | { kind: 'badRuns'; files: RunFile[]; hasOthers: boolean }
  | { kind: 'badLink'; problems: SettingsProblem[] }
  | { kind: 'needsFile'; name: string; fingerprint: string; radius?: number }
  | { kind: 'needsRadius'; name: string; problem: Problem; give: (radius: number) => void }
  | { kind: 'unopenable'; what: 'link' | 'workspace' | 'lesson'; fault: SavedFault }
  | { kind: 'lessonTwice'; title: string }
  | { kind: 'partlyLost'; files: string[] }
  | { kind: 'notSaving'; reason: 'unavailable' | 'newer'; startAfresh?: () => void }
  | { kind: 'failed'; detail: string; retries: (() => void)[] };

export function createNotices() {
  const useStore = create<{ notices: Notice[] }>(() => ({ notices: [] }));
  const notify = (notice: Notice) => useStore.setState(({ notices }) => ({ notices: [...notices, notice] }));

  function dismiss(isOver: (notice: Notice) => boolean): void {
    const { notices } = useStore.getState();
    if (notices.some(isOver)) useStore.setState({ notices: notices.filter((notice) => !isOver(notice)) });
  }

  const dismissKinds = (...kinds: Notice['kind'][]) => dismiss(({ kind }) => kinds.includes(kind));
  const failure = () => useStore.getState().notices.find((notice) => notice.kind === 'failed');

  return {
    useStore,
    notify,
    dismiss,
    dismissKinds,
    has: (kind: Notice['kind']) => useStore.getState().notices.some((notice) => notice.kind === kind),
    /** One dead worker can fail several tasks. They share one notice, which retries them all. */
    fail(error: unknown, retry: () => void): void {
      const retries = [...new Set([...(failure()?.retries ?? []), retry])];
      dismissKinds('failed');
      notify({ kind: 'failed', detail: messageOf(error), retries });
    },
    /** Call when the task was restarted or is no longer needed. */
    withdrawFailure(retry: () => void): void {
      const notice = failure();
      if (!notice?.retries.includes(retry)) return;
      dismissKinds('failed');
      const retries = notice.retries.filter((other) => other !== retry);
      if (retries.length > 0) notify({ ...notice, retries });
    },
    tryAgain(): void {
      const retries = failure()?.retries ?? [];
      dismissKinds('failed');
      for (const retry of retries) retry();
    },
  };
}

export type Notices = ReturnType<typeof createNotices>;
