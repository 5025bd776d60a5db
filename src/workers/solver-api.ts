import { transfer } from 'comlink';
import type { Instance } from '../core/instance';
import { instanceOfPlan } from '../core/reach';
import { readText } from '../formats/detect';
import { readFile, readSheet, type NamedOutcome } from '../formats/files';
import { refused } from '../formats/outcome';
import { checkAnswers } from '../formats/results/check';
import { writeInstance, type Writable } from '../formats/write';
import { generate, type Recipe } from '../samples/generate';
import type { Solver } from '../solvers/method';
import { Auto, type Find } from '../solvers/optimum/auto';
import { raiseBound, type BoundSearch } from '../solvers/optimum/bound';
import type { RepairRule } from '../solvers/search/candidates';
import { chosenMoves, type ChosenMove, type MoveMaker } from '../solvers/search/chosen-move';
import { tryMoves, type MoveGroup } from '../solvers/search/neighbourhood';
import type { Settings } from '../solvers/settings';
import { stepsOfMove } from '../trace/hand-run';
import { rank, type PickMade } from '../trace/ranking';
import { rerun, type Script } from '../trace/rerun';
import { runSlice, type SliceRequest } from '../trace/slice';
import { createSolver } from '../trace/solver';
import type { FileContent } from './file-transfer';

const SOLVERS_KEPT = 4;

const buffersOf = (holder: object): ArrayBuffer[] =>
  Object.values(holder).flatMap((value) => (ArrayBuffer.isView(value) ? [value.buffer as ArrayBuffer] : []));

/** What a worker offers. Calls are short and stand alone; all that it keeps between them is a cache. */
export function createSolverApi() {
  const held = new Map<
    number,
    { instance: Instance; solvers: Map<string, Solver>; maker?: { key: string; make: MoveMaker } }
  >();

  let auto: Auto | undefined;

  function holding(id: number) {
    const entry = held.get(id);
    if (!entry) throw new Error(`Instance ${id} was not sent to this worker`);
    return entry;
  }

  function solverFor(id: number, settings: Settings): Solver {
    const { instance, solvers } = holding(id);
    const key = JSON.stringify(settings);
    const solver = solvers.get(key) ?? createSolver(instance, settings);
    if (!solvers.has(key) && solvers.size === SOLVERS_KEPT) solvers.clear();
    solvers.set(key, solver);
    return solver;
  }

  function moveMakerFor(id: number, rule: RepairRule): MoveMaker {
    const entry = holding(id);
    const key = `${rule.improvement} ${rule.tolerance}`;
    if (entry.maker?.key !== key) entry.maker = { key, make: chosenMoves(entry.instance, rule) };
    return entry.maker.make;
  }

  return {
    ready: () => true,

    hold(id: number, instance: Instance, release?: number): void {
      if (release !== undefined) held.delete(release);
      held.set(id, { instance, solvers: new Map() });
    },

    slice(id: number, request: SliceRequest) {
      const batch = runSlice(solverFor(id, request.settings), request);
      return transfer(batch, [batch, batch.marks ?? {}, batch.count ?? {}].flatMap(buffersOf));
    },

    rerun: (id: number, settings: Settings, script: Script) => rerun(solverFor(id, settings), script),

    rank: (id: number, settings: Settings, pick: PickMade) => rank(holding(id).instance, settings, pick),

    makeMove: (id: number, rule: RepairRule, move: ChosenMove) => stepsOfMove(moveMakerFor(id, rule), move),
    tryMoves: (id: number, rule: RepairRule, group: MoveGroup, first: number, milliseconds: number) =>
      tryMoves(moveMakerFor(id, rule), group, first, milliseconds),

    checkAnswers: (id: number, runs: Parameters<typeof checkAnswers>[1]) =>
      checkAnswers(holding(id).instance, runs),
    raiseBound: (id: number, search?: BoundSearch) => raiseBound(holding(id).instance, search),

    /** Unlike the rest, `auto` lives in its worker, so it is given one that is not shared. */
    beginAuto(instance: Instance, seed: number, worker: number): Find {
      auto = new Auto(instance, seed, worker);
      return auto.best;
    },

    continueAuto(best: Find | undefined, milliseconds: number) {
      auto?.offer(best);
      auto?.work(milliseconds);
      const { bound, multipliers, isFinal } = auto?.search ?? {};
      return { best: auto?.best, bound, multipliers, isBoundFinal: isFinal };
    },

    async read(name: string, content: FileContent): Promise<NamedOutcome[]> {
      const buffer = await content.arrayBuffer().catch(() => undefined);
      if (!buffer) return [{ name, outcome: refused({ code: 'unreadable' }) }];
      const results = readFile(name, new Uint8Array(buffer));
      return transfer(
        results,
        results.flatMap(({ outcome }) => (outcome.ok ? buffersOf(outcome.instance) : [])),
      );
    },

    readText,

    readSheet,

    write: (id: number, format: Writable) => writeInstance(holding(id).instance, format),

    build: instanceOfPlan,

    generate(recipe: Recipe) {
      const instance = generate(recipe);
      return transfer(instance, buffersOf(instance));
    },
  };
}

export type SolverApi = ReturnType<typeof createSolverApi>;
