// How much the tests try. SEED and RUNS vary it, and the matrix sets RUNS.

const factor = Number(process.env.RUNS ?? 1);

/** Whether to try every combination, where CI has time for only some. */
export const isThorough = factor > 1;

/** The parameters of fast-check for a property, which CI tries `numRuns` times. */
export const runs = (numRuns: number, seedOffset = 0) => ({
  seed: Number(process.env.SEED ?? 1) + seedOffset,
  numRuns: numRuns * factor,
  endOnFailure: true,
});
