const LONGEST_WAIT_MILLISECONDS = 1000;

/** Safari has no idle callbacks. */
export const idle = () =>
  new Promise((resolve) =>
    typeof requestIdleCallback === 'function'
      ? requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MILLISECONDS })
      : setTimeout(resolve, 100),
  );

/**
 * Downloads the rest of the page, one file at a time, so that it is there when the user wants it, and stays usable if the
 * site is updated or the connection is lost. A failure is reported only when that part is needed.
 */
export async function prefetch(loads: (() => Promise<unknown>)[]): Promise<void> {
  for (const load of loads) {
    await load().catch(() => undefined);
    await idle();
  }
}
