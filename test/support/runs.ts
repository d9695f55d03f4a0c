import { beforeEach } from 'vitest'

/**
 * The settings of a property test. `test` runs a `quick` number of cases, and `test:long` the `full` one.
 * `PROPERTY_RUNS` and `PROPERTY_SEED` override either.
 */
export function runs({ full, quick = full, seed = 20261220 }) {
  const { PROPERTY_RUNS, PROPERTY_SEED, LONG_RUN } = process.env
  return { seed: Number(PROPERTY_SEED ?? seed), numRuns: Number(PROPERTY_RUNS ?? (LONG_RUN ? full : quick)) }
}

/** For a file with a long table of slow cases: `test` runs one in `every`, and `test:long` all. */
export function sampleInQuickRun(every = 6) {
  let count = 0
  beforeEach(({ skip }) => skip(!process.env.LONG_RUN && count++ % every > 0, 'test:long runs this'))
}

/** A floor lies just under what the default seed gives. Another seed or number of runs gets more room. */
export const floor = (measured) => measured * (process.env.PROPERTY_SEED || process.env.PROPERTY_RUNS ? 0.6 : 1)
