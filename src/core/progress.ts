/** How a run's best cost fell. Iterations are counted over all restarts, and costs are in stored units. */
export interface Progress {
  iterations: number;
  records: { iteration: number; seconds: number; cost: number }[];
}
