import { transferHandlers, type TransferHandler } from 'comlink';

export type FileContent = Pick<Blob, 'arrayBuffer'>;

/**
 * On a page opened from a disk, WebKit lets no worker read a file. There the page reads it, and the bytes follow
 * the call through a port.
 */
const readByPage: TransferHandler<FileContent, MessagePort> = {
  canHandle: (value): value is Blob => value instanceof Blob && location.protocol === 'file:',
  serialize(file) {
    const { port1, port2 } = new MessageChannel();
    file.arrayBuffer().then(
      (bytes) => port1.postMessage(bytes, [bytes]),
      () => port1.postMessage(null),
    );
    return [port2, [port2]];
  },
  deserialize: (port) => ({
    arrayBuffer: () =>
      new Promise((resolve, reject) => {
        port.onmessage = ({ data }: MessageEvent<ArrayBuffer | null>) => {
          port.close();
          if (data) resolve(data);
          else reject(new Error('The page could not read the file'));
        };
      }),
  }),
};

/** Both the page and its workers must call this. */
export function allowFileTransfer(): void {
  transferHandlers.set('file', readByPage);
}
