/** How much work has been done on terms, in steps of about equal cost. The solver's limits are counted in these. */
export const work = { steps: 0 }

/** For work that is done once for each schema, and so is bounded by the document. */
export function uncounted<T>(task: () => T): T {
  const { steps } = work
  try {
    return task()
  } finally {
    work.steps = steps
  }
}
