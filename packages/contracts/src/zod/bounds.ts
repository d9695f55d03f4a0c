// Keeps the memory of a parse in step with its input. Left alone, zod collects an issue for each of
// a million wrong items, and starts an asynchronous check for all of them at once.
import type { MaybePromise } from '../maybe-promise.ts'
import type { Parsed, Run, Tally } from './node.ts'

const DEFAULT_ISSUE_LIMIT = 100
const MOST_WAITING = 1000

export const issueLimitOf = (run: Run): number => run.issueLimit ?? DEFAULT_ISSUE_LIMIT

export function tallyOf(run: Run): Tally {
  run.tally ??= { waiting: 0, entries: 0, remembered: new Map() }
  return run.tally
}

export const isCrowded = (run: Run): boolean => tallyOf(run).waiting >= MOST_WAITING

export function counted<T>(pending: Promise<T>, run: Run): Promise<T> {
  const tally = tallyOf(run)
  tally.waiting++
  return pending.finally(() => tally.waiting--)
}

/**
 * Drops the issues past the limit. If anything has gone unseen, the last issue becomes final: no
 * refinement runs on the unfinished value, and no intersection can explain the issue away.
 */
export function capIssues(payload: Parsed, run: Run, isUnfinished = false): Parsed {
  const { issues } = payload
  const dropped = issues.splice(issueLimitOf(run))
  const last = issues.at(-1)
  if (last && (dropped.length || isUnfinished)) {
    last.cut ??= { continue: last.continue }
    last.continue = false
  }
  return payload
}

/** Parses the members of a container, until the issue limit. `parseMember` gives a promise if it has to wait. */
export function parseMembers(
  payload: Parsed,
  run: Run,
  count: number,
  parseMember: (index: number) => unknown,
): MaybePromise<Parsed> {
  const limit = issueLimitOf(run)
  let index = 0

  function startSome(): Promise<unknown>[] {
    const waiting = []
    while (index < count && payload.issues.length < limit) {
      const pending = parseMember(index++)
      if (!(pending instanceof Promise)) continue
      waiting.push(counted(pending, run))
      if (isCrowded(run)) break
    }
    return waiting
  }

  async function finishLater(first: Promise<unknown>[]): Promise<Parsed> {
    for (let waiting = first; waiting.length; waiting = startSome()) await Promise.all(waiting)
    return capIssues(payload, run, index < count)
  }

  const waiting = startSome()
  return waiting.length ? finishLater(waiting) : capIssues(payload, run, index < count)
}
