import { type $ZodIssue, type $ZodIssueInvalidUnion, config, type ParsePayload, util } from 'zod/v4/core'
import type { Breach, Issue, Part } from '../issue.ts'
import type { Schema } from '../schema.ts'
import { type Derived, derive, type Place } from './derive.ts'
import { andThen, type Node, nodeOf } from './node.ts'

/** Converts and validates one value. It returns a promise only if the schema does, and throws a breach. */
// biome-ignore lint/suspicious/noExplicitAny: the result has the type that the schema gives it
export type Parse = (schema: Schema, place: Place, sending: boolean, value: unknown) => any

/** Remembers what `build` gives for each schema, place and direction. */
export function oncePerSchema<T>(
  build: (node: Node, place: Place, sending: boolean) => T,
): (schema: Schema, place: Place, sending: boolean) => T {
  const cache = new WeakMap<Schema, Record<string, T>[]>()
  return (schema, place, sending) => {
    let built = cache.get(schema)
    if (!built) {
      built = [{}, {}]
      cache.set(schema, built)
    }
    const byPlace = built[Number(sending)] as Record<string, T>
    byPlace[place] ??= build(nodeOf(schema), place, sending)
    return byPlace[place]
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
export function runDerived({ node, async }: Derived, part: Part, value: unknown): unknown {
  const context = { async }
  return andThen(node._zod.run({ value, issues: [] }, context), (payload: ParsePayload) => {
    if (!payload.issues.length) return payload.value
    const issues = payload.issues.map((raw): Issue => {
      const { path, message } = mostTelling(util.finalizeIssue(raw, context, config()))
      return { in: part, path: path as Issue['path'], message }
    })
    throw { '~issues': issues } satisfies Breach
  })
}

export const parseAs =
  (part: Part): Parse =>
  (schema, place, sending, value) =>
    runDerived(derived(schema, place, sending), part, value)

export const parseBody: Parse = /* @__PURE__ */ parseAs('body')
