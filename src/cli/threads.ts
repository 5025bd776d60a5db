import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { expose, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { messageOf, type Spawn } from '../workers/handle';

type Port = Parameters<typeof nodeEndpoint>[0];

export const endpointOf = (port: MessagePort | Worker) => nodeEndpoint(port as unknown as Port);

/** `script` is a built file in the same folder as the command. */
export function onThread<Api>(script: string): Spawn<Api> {
  return (onDeath) => {
    const worker = new Worker(new URL(script, import.meta.url));
    worker.on('error', (error) => onDeath(messageOf(error)));
    worker.on('exit', (code) => onDeath(`exit ${code}`));
    return { api: wrap<Api>(endpointOf(worker)), terminate: () => void worker.terminate() };
  };
}

/** The same interface without a thread, for work too small to be worth starting one. */
export function onThisThread<Api>(create: () => Api): Spawn<Api> {
  return () => {
    const { port1, port2 } = new MessageChannel();
    expose(create(), endpointOf(port1));
    return { api: wrap<Api>(endpointOf(port2)), terminate: () => port1.close() };
  };
}
