import { exposeWatched } from './life-lock';
import { OBSTACLES } from './obstacles';
import { proverApi, type ProverApi } from './prover-api';

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** HiGHS's errors vary by browser and are unhelpful, so this tests for the two usual causes. */
async function explained(error: unknown, wasmUrl: string): Promise<never> {
  try {
    await WebAssembly.instantiate(EMPTY_MODULE);
  } catch {
    throw new Error(OBSTACLES.webAssembly);
  }
  const binary = await fetch(wasmUrl)
    .then((response) => response.arrayBuffer())
    .catch(() => undefined);
  throw binary && WebAssembly.validate(binary) ? error : new Error(OBSTACLES.highsFile);
}

exposeWatched({
  prove: (...given) => proverApi.prove(...given).catch((error) => explained(error, given[0])),
} satisfies ProverApi);
