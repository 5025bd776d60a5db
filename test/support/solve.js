import { DEFAULT_SETTINGS } from '../../src/solvers/settings';
import { Run } from '../../src/trace/run';
import { cursorAt, runSlice } from '../../src/trace/slice';
import { createSolver } from '../../src/trace/solver';

/**
 * A whole run on this thread. With `milliseconds: 0` it is cut into as many slices as can be,
 * and `upTo` leaves it unfinished once it has that episode. */
export function solve(
  instance,
  changes = {},
  { recording = 'plain', milliseconds = Infinity, upTo = Infinity } = {},
) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const run = new Run(instance, settings, recording);
  const solver = createSolver(instance, settings);
  const endRestart = run.schedule.restarts;
  for (let cursor = cursorAt(0); cursor;) {
    const batch = runSlice(solver, { settings, cursor, endRestart, milliseconds, recording });
    run.append(batch);
    if (run.length > upTo) return run;
    cursor = structuredClone(batch.next);
  }
  run.close();
  return run;
}
