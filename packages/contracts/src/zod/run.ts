// Running a schema, and reading and adding issues.

import type { MaybePromise } from '../maybe-promise.ts'
import type { Issue, Node, Parsed, Run } from './node.ts'

/** Parses a value that is already on its way. */
export const runOn = (node: Node, payload: Parsed, run: Run): MaybePromise<Parsed> => node._zod.run(payload, run)

export const parseWith = (node: Node, value: unknown, run: Run = {}): MaybePromise<Parsed> =>
  node._zod.run({ value, issues: [] }, run)

/** Lets a declared schema report, in its own words, a value that it refuses before looking inside. */
export const refuseAs = (node: Node, payload: Parsed, run: Run): MaybePromise<Parsed> => node._zod.parse(payload, run)

export const ifValid = (parsed: Parsed): Parsed | undefined => (parsed.issues.length ? undefined : parsed)

/** Whether a value belongs to a union's member. It does even if its place cannot hold it. */
export const isMatch = ({ issues }: Parsed): boolean => issues.every(({ unwritable }) => unwritable)

/** Makes the outcome of a separate parse that of the payload. */
export function adopt(payload: Parsed, { value, issues }: Parsed): Parsed {
  payload.value = value
  for (const issue of issues) payload.issues.push(issue)
  return payload
}

export function refuse(payload: Parsed, message: string, details?: Partial<Issue>): Parsed {
  payload.issues.push({ code: 'custom', input: payload.value, message, ...details })
  return payload
}

/** The keys that an object or record has refused. The other side of an intersection may yet take them. */
export function refusedKeys({ code, path = [], keys, cut }: Issue): string[] | undefined {
  if (cut) return
  if (code === 'unrecognized_keys' && !path.length) return keys
  if (code === 'invalid_key' && path.length === 1) return keys ?? [String(path[0])]
}
