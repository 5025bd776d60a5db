import { OBSTACLES } from './obstacles';

/**
 * Loads a file of the build once; after a failure, the next call tries again. Safari and older versions of Chrome remember
 * a failed import and never repeat it, so the file is then requested under another address.
 */
export function chunk<Module>(importIt: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  let failures = 0;

  function importAgain(error: unknown): Promise<Module> {
    // Only the built code knows the file's hashed name. Safari's error does not give it.
    const [path] = /\.\/[\w.-]+\.js/.exec(String(importIt)) ?? [];
    if (failures === 0 || !path) throw error;
    const address = `${path}?attempt=${failures}`;
    return import(/* @vite-ignore */ address) as Promise<Module>;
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
