import type { Notices } from './notices';

/** Background work of which one attempt runs at a time. A failure ends it, and is shown with the way to `retry`. */
export function createTask(
  notices: Notices,
  { retry, onFailure }: { retry: () => void; onFailure: () => void },
) {
  let controller: AbortController | undefined;

  function cancel(): void {
    controller?.abort();
    controller = undefined;
    notices.withdrawFailure(retry);
  }

  function start(work: (signal: AbortSignal) => Promise<void>): void {
    cancel();
    const { signal } = (controller = new AbortController());
    work(signal).catch((error: unknown) => {
      if (signal.aborted) return;
      onFailure();
      notices.fail(error, retry);
    });
  }

  return { start, cancel, hasStarted: () => controller !== undefined };
}
