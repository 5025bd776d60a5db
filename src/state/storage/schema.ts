import * as v from 'valibot';
import type { Labels } from '../../core/labels';
import { FORMAT_IDS, PLAIN_WARNINGS, QUOTING_WARNINGS } from '../../formats/problems';
import { SAMPLE_IDS } from '../../samples/samples';
import { TABS } from '../scene';

// The shapes that links, workspace files and browser storage share.

export const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
/** Options by name, as in a link; those left out have their defaults. */
export const texts = v.record(v.string(), v.string());
export const labels = v.union([v.object({ first: whole }), v.object({ names: v.array(v.string()) })]);
export const copyOfLabels = (side: Labels) => ('names' in side ? { names: [...side.names] } : side);
export const labelsFit = (side: Labels, count: number) => !('names' in side) || side.names.length === count;

const format = v.picklist(FORMAT_IDS);

/** The matrix and costs as a rail file, so that the usual reader checks them. */
export const savedInstance = v.object({ rail: v.string(), rowLabels: labels, columnLabels: labels });

const quoted = { line: whole, text: v.string() };
const warning = v.variant('code', [
  v.object({ code: v.literal('moreColumns'), declared: whole, found: whole }),
  v.object({ code: v.literal('countedFrom'), what: v.picklist(['rows', 'columns']), first: whole }),
  v.object({ code: v.picklist(PLAIN_WARNINGS) }),
  v.object({ code: v.picklist(['costAssumed', 'blankSkipped', 'blankDistance']), line: whole }),
  v.object({ code: v.picklist(QUOTING_WARNINGS), ...quoted }),
  v.object({ code: v.literal('costsRounded'), decimals: whole }),
  v.object({ code: v.literal('markAssumed'), value: amount, ...quoted }),
]);

export const savedEntry = v.object({
  id: v.string(),
  /** A key of `instances`; a sample needs none. */
  instance: v.optional(v.string()),
  origin: v.variant('kind', [
    v.object({ kind: v.literal('sample'), sample: v.picklist(SAMPLE_IDS) }),
    v.object({ kind: v.literal('generated'), recipe: texts }),
    v.object({
      kind: v.literal('file'),
      name: v.string(),
      format,
      warnings: v.array(warning),
      otherReadings: v.optional(v.object({ formats: v.array(format), text: v.string() })),
    }),
  ]),
  reference: v.optional(amount),
});

export const savedDesign = v.object({
  arms: v.pipe(v.array(texts), v.minLength(1)),
  seeds: whole,
  firstSeed: whole,
  sweep: v.optional(v.object({ setting: v.string(), values: v.array(v.string()) })),
});

/** Each record is an iteration, a time in seconds and a cost in stored units. */
const savedProgress = v.object({ iterations: whole, records: v.array(v.tuple([whole, amount, amount])) });

const savedRun = v.object({
  instance: v.string(),
  algorithm: v.string(),
  cutoff: v.optional(amount),
  seed: v.optional(whole),
  cost: v.optional(amount),
  seconds: v.optional(amount),
  trace: v.optional(v.array(v.tuple([amount, amount]))),
  risesAt: v.optional(whole),
  answer: v.optional(v.string()),
  check: v.optional(
    v.object({
      columns: v.array(whole),
      cost: amount,
      uncovered: whole,
      unknown: v.array(v.string()),
      misprinted: v.optional(v.string()),
      isFromZero: v.boolean(),
    }),
  ),
});

export const savedExperiment = v.object({
  started: whole,
  subjects: v.array(savedEntry),
  /** It may have no algorithm of ours. */
  design: v.object({ ...savedDesign.entries, arms: v.array(texts) }),
  /** Another program's runs. The names of instances are the user's, so they are not keys here. */
  imported: v.optional(
    v.object({
      runs: v.array(savedRun),
      subjects: v.array(v.tuple([v.string(), v.string()])),
      references: v.array(v.tuple([v.string(), amount])),
    }),
  ),
  /** `columns` are positions, counted from 0. */
  results: v.array(
    v.object({
      subject: whole,
      arm: whole,
      seed: whole,
      columns: v.array(whole),
      seconds: amount,
      progress: v.optional(savedProgress),
    }),
  ),
});

export const savedChoices = v.object({
  current: v.string(),
  /** The ids of the entries, in the order of the list. */
  order: v.array(v.string()),
  tab: v.picklist(TABS),
  settings: texts,
  lanes: v.tuple([texts, texts]),
});

export const savedSetup = v.object({ design: savedDesign, ticked: v.record(v.string(), v.boolean()) });

/** Proven costs, by fingerprint. */
export const savedOptima = v.record(v.string(), amount);

export type SavedInstance = v.InferOutput<typeof savedInstance>;
export type SavedEntry = v.InferOutput<typeof savedEntry>;
export type SavedDesign = v.InferOutput<typeof savedDesign>;
export type SavedProgress = v.InferOutput<typeof savedProgress>;
export type SavedExperiment = v.InferOutput<typeof savedExperiment>;
export type SavedChoices = v.InferOutput<typeof savedChoices>;
export type SavedSetup = v.InferOutput<typeof savedSetup>;
