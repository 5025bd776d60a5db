import type { Step } from '../solvers/steps';
import type { Playhead } from './playhead';
import { episodeAt } from './replay';
import type { Run } from './run';
import { stepSignature } from './slice';

/** How many episodes of a run are known to match its partner's, so that no episode is compared twice. */
const matched = new WeakMap<Run, { partner: Run; count: number; place?: Playhead }>();

/** The first step at which two audited runs do different things, as far as both are computed. */
export function firstDifference(a: Run, b: Run): Playhead | undefined {
  const shared = Math.min(a.length, b.length);
  const known = matched.get(a)?.partner === b ? matched.get(a) : undefined;
  if (known?.place) return known.place;
  for (let episode = known?.count ?? 0; episode < shared; episode++) {
    if (a.signatures.data[episode] === b.signatures.data[episode]) continue;
    const [left, right] = [a, b].map((run) => episodeAt(run, episode).steps);
    const signature = (step?: Step) =>
      !step || step.kind === 'finish' || step.kind === 'found' ? NaN : stepSignature(step);
    const differs = (_: unknown, step: number) => signature(left[step]) !== signature(right[step]);
    const place = { episode, step: (left.length > right.length ? left : right).findIndex(differs) };
    matched.set(a, { partner: b, count: episode, place });
    return place;
  }
  matched.set(a, { partner: b, count: shared });
  const shorter = a.length < b.length ? a : b;
  return a.length !== b.length && shorter.status === 'complete' ? { episode: shared, step: 0 } : undefined;
}
