import { type Adapt, andThen, type Node, rebuild } from '@routelock/contracts/internal'
import type { ParsePayload } from 'zod/v4/core'

const REPEATED = ['element', 'rest', 'valueType', 'catchall'] as const

/**
 * Makes each array and record stop validating once it has `limit` issues. zod would collect one for
 * each of a million wrong items, and then overflow the stack when it passes them on.
 */
export const boundedIssues =
  (limit: number): Adapt =>
  (derived, declared) => {
    const { def } = derived._zod
    // Where the wire is text, a list stands behind the step that reads it.
    if (def.out && !declared._zod.def.out && declared._zod.def.element)
      return rebuild(derived, { out: boundedIssues(limit)(def.out, declared) })
    const key = REPEATED.find((name) => def[name])
    if (!key) return derived

    // A container starts all its members before it returns, so a stack of one variable is enough.
    let container: ParsePayload
    const gate = (member: Node): Node => {
      const run: Node['_zod']['run'] = (payload, context) => {
        if (container.issues.length < limit) return member._zod.run(payload, context)
        // The members that were skipped must not reach the container's own refinements.
        container.aborted = true
        return payload
      }
      return { _zod: Object.create(member._zod, { run: { value: run } }) }
    }
    const bounded = rebuild(derived, {
      [key]: gate(def[key] as Node),
      ...(def.keyType && { keyType: gate(def.keyType) }),
    })
    const { run } = bounded._zod
    bounded._zod.run = (payload, context) => {
      const outer = container
      container = payload
      try {
        return andThen(run(payload, context), (result) => {
          // Asynchronous checks report after all members have been started.
          if (result.issues.length > limit) result.issues.length = limit
          return result
        })
      } finally {
        container = outer
      }
    }
    return bounded
  }
