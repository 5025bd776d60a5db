import { messageOf } from './handle';
import { OBSTACLES } from './obstacles';

/**
 * Loads a file of the build once; after a failure, the next call tries again. Many browsers remember a failed import
 * and never repeat it, but they name the file in the error, so it is then requested under another address.
 */
export function chunk<Module>(importIt: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;

  function importAgain(error: unknown): Promise<Module> {
    const [url] = /\b(?:https?|file):\S+\.js\b/.exec(messageOf(error)) ?? [];
    if (failures === 0 || !url) throw error;
    return import(/* @vite-ignore */ `${url}?attempt=${failures}`) as Promise<Module>;
  }

  return () =>
    (loading ??= importIt()
      .catch(importAgain)
      .catch((cause: unknown) => {
        failures++;
        loading = undefined;
        throw new Error(OBSTACLES.chunk, { cause });
      }));
}
