import type { $ZodIssue, $ZodIssueInvalidUnion, ParsePayload } from 'zod/v4/core'
import type { Breach, Part, ValidationIssue } from '../issue.ts'
import type { Schema } from '../schema.ts'
import { type Derived, derive, type Place } from './derive.ts'
import { andThen, finalizeIssues, type Node } from './node.ts'

/**
 * Converts and validates one value, by default of a body. It returns a promise only if the schema
 * does, and throws a breach.
 */
// biome-ignore lint/suspicious/noExplicitAny: the result has the type that the schema gives it
export type Parse = (schema: Schema, place: Place, sending: boolean, value: unknown, part?: Part) => any

/** Remembers what `build` gives for each schema, key and direction. */
export function oncePerSchema<T, Key extends string = Place>(
  build: (node: Node, key: Key, sending: boolean) => T,
): (schema: Schema, key: Key, sending?: boolean) => T {
  const caches = [new WeakMap<Schema, Record<string, T>>(), new WeakMap<Schema, Record<string, T>>()] as const
  return (schema, key, sending = false) => {
    const cache = caches[sending ? 1 : 0]
    const built = cache.get(schema) ?? {}
    if (!built[key]) {
      built[key] = build(schema as Node, key, sending)
      cache.set(schema, built)
    }
    return built[key]
  }
}

export const derived: (schema: Schema, place: Place, sending: boolean) => Derived =
  /* @__PURE__ */ oncePerSchema(derive)

/** A union says only "Invalid input". If a member got as far as a refinement, that says more. */
function mostTelling(issue: $ZodIssue): $ZodIssue {
  const inner = (issue as $ZodIssueInvalidUnion).errors
    ?.flat()
    .map(mostTelling)
    .find(({ code }) => code === 'custom')
  return inner ? { ...inner, path: [...issue.path, ...inner.path] } : issue
}

/** Runs a derived schema. Issues are reported as being `in` the given part. */
export function runDerived({ node, async }: Derived, value: unknown, part: Part = 'body'): unknown {
  return andThen(node._zod.run({ value, issues: [] }, { async }), (payload: ParsePayload) => {
    if (!payload.issues.length) return payload.value
    const found = finalizeIssues(payload)
      .map(mostTelling)
      .map(({ path, message }) => ({ in: part, path: path as ValidationIssue['path'], message }))
    throw { '~issues': found } satisfies Breach
  })
}

export const parse: Parse = (schema, place, sending, value, part) =>
  runDerived(derived(schema, place, sending), value, part)
