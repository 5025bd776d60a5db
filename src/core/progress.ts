/** The improvements of a run's best cost. Iterations count over all restarts; costs are in stored units. */
export interface Progress {
  iterations: number;
  records: { iteration: number; seconds: number; cost: number }[];
}
