import {
  type Adapt,
  asBrowsersWrite,
  type Derived,
  derive,
  type Node,
  oncePerSchema,
  type Parse,
  type Part,
  type Place,
  runDerived,
  type Schema,
} from '@routelock/contracts/internal'
import { compile, config } from 'zod/v4/core'
import { boundedIssues } from './bounded-issues.ts'
import type { Limits } from './limits.ts'

/** Turns the wire form of one part of a request into its value, or a promise of it. It throws a breach. */
export type Reader = (wire: unknown) => unknown

export interface Parsers {
  reader(part: Part, schema: Schema, place: Place): Reader
  /** For a reply's body. */
  body: Parse
  /** For a reply's headers. */
  headers(schema: Schema, value: unknown): object | Promise<object>
}

/** zod cannot compile what may be asynchronous. Where `eval` is forbidden, it hands the schema back as it is. */
export const compiled = (derived: Derived): Derived =>
  derived.async || config().jitless ? derived : { node: compile(derived.node as never) as Node, async: false }

/** The router fills in every param, so the step that fills in absent fields is left out. */
const allPresent: Adapt = (derived, declared) => (declared._zod.def.shape && derived._zod.def.out) || derived

/** The server's parsers. Each schema is compiled when it is first used, so start-up does not wait for all of them. */
export function createParsers(limits: Limits): Parsers {
  const bound = boundedIssues(limits.issues)
  const compilerFor = (tidy: Adapt) =>
    oncePerSchema((node, place, sending) => {
      const adapt: Adapt = (derived, declared) => bound(place === 'json' ? derived : tidy(derived, declared), declared)
      return compiled(derive(node, place, sending, sending ? undefined : adapt))
    })
  const fields = compilerFor(asBrowsersWrite(false))
  const compilers = {
    params: compilerFor(allPresent),
    query: fields,
    headers: fields,
    body: compilerFor(asBrowsersWrite(true)),
  }
  return {
    reader(part, schema, place) {
      let found: Derived | undefined
      return (wire) => {
        found ??= compilers[part](schema, place)
        return runDerived(found, wire, part)
      }
    },
    body: (schema, place, sending, value) => runDerived(compilers.body(schema, place, sending), value),
    headers: (schema, value) =>
      runDerived(fields(schema, 'headers', true), value, 'headers') as object | Promise<object>,
  }
}
