import loadHighs from 'highs';
import type { Instance } from '../core/instance';
import type { MipNews } from '../solvers/optimum/branch-and-cut';
import { prove, type ProofRequest } from '../solvers/optimum/exact';

/** HiGHS cannot be interrupted, so it has a worker of its own, which is ended to stop it. */
export const proverApi = {
  async prove(
    wasmUrl: string,
    instance: Instance,
    request: ProofRequest,
    report: (news: MipNews) => unknown,
  ) {
    const highs = await loadHighs({ locateFile: () => wasmUrl });
    const sent: unknown[] = [];
    prove(highs, instance, request, (news) => sent.push(report(news)));
    // Reports use a separate channel, and must arrive before the call returns.
    await Promise.all(sent);
  },
};

export type ProverApi = typeof proverApi;
