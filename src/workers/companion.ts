/**
 * Without Web Locks, as on plain http, a dead worker looks like a busy one: HiGHS can be silent for hours. So
 * the worker starts a tiny nested worker, which the browser ends with it. This companion only answers pings,
 * so if it stops answering, the worker is dead.
 */
const COMPANION = `onmessage = ({ ports: [port] }) => {
  port.onmessage = () => port.postMessage(0);
  port.addEventListener('message', () => postMessage(0), { once: true });
};`;
const START_UP_MILLISECONDS = 5000;
const PING_MILLISECONDS = 1000;
const MOST_UNANSWERED = 5;

export const COMPANION_PORT = 'companion-port';

/** Some browsers end a worker that nothing refers to. */
const companions: Worker[] = [];

/**
 * In the worker. Resolves when the page's first ping has reached the companion, or the companion has failed; the work
 * continues either way. Work must not begin sooner, because Firefox cannot transfer the ports while this thread is busy.
 */
export function startCompanion(): Promise<unknown> {
  return new Promise((resolve) => {
    const companion = new Worker(URL.createObjectURL(new Blob([COMPANION], { type: 'text/javascript' })));
    companions.push(companion);
    const { port1, port2 } = new MessageChannel();
    companion.postMessage(0, [port1]);
    self.postMessage(COMPANION_PORT, { transfer: [port2] });
    companion.onmessage = resolve;
    companion.onerror = (event) => resolve(event.preventDefault());
    setTimeout(resolve, START_UP_MILLISECONDS);
  }).catch(() => undefined);
}

/** In the page. It counts pings and not time, so a throttled tab or a sleeping computer raises no false alarm. */
export function watchCompanion(port: MessagePort, onEnd: () => void, signal: AbortSignal): void {
  let unanswered = 0;
  let timer: ReturnType<typeof setInterval> | undefined;
  function ping(): void {
    if (unanswered++ === MOST_UNANSWERED) onEnd();
    else port.postMessage(0);
  }
  port.onmessage = () => {
    unanswered = 0;
    // A companion that has never answered may have been refused, which says nothing about its worker.
    timer ??= setInterval(ping, PING_MILLISECONDS);
  };
  ping();
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    port.close();
  });
}
