import { compareProducts } from '../../core/cost';
import { sizeOf, type Instance } from '../../core/instance';
import type { SharedSettings } from '../shared-settings';

export type RepairRule = Pick<SharedSettings, 'improvement' | 'tolerance'>;

const WHOLE = 100_000_000;

/** 1 + tolerance, as a whole multiple of a millionth of a percent. */
export const toleranceFactor = (tolerance: SharedSettings['tolerance']) =>
  tolerance === 'all' ? Infinity : WHOLE + Math.round(tolerance * 1_000_000);

/** Whether c/k is at most (1 + tolerance) × the lowest c/k. Loading keeps every c·k below 2^52. */
export const isCandidate = (cost: number, k: number, lowestCost: number, lowestK: number, factor: number) =>
  factor === Infinity || compareProducts(cost * lowestK, WHOLE, lowestCost * k, factor) <= 0;

/** Best improvement's order: the highest k, then the most rows in all, then the lowest number. */
export const bestPrefers = (instance: Instance, gain: ArrayLike<number>, a: number, b: number) =>
  (gain[a] - gain[b] || sizeOf(instance, a) - sizeOf(instance, b) || b - a) > 0;
