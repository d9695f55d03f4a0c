import {
  type Adapt,
  asBrowsersWrite,
  type Derived,
  derive,
  type Node,
  oncePerSchema,
  type Parse,
  type Part,
  runDerived,
} from '@routelock/contracts/internal'
import { compile, config } from 'zod/v4/core'
import { boundedIssues } from './bounded-issues.ts'
import type { Limits } from './limits.ts'

export type Parsers = Record<Part, Parse>

/** zod cannot compile what may be asynchronous. Where `eval` is forbidden, it hands the schema back as it is. */
export const compiled = (derived: Derived): Derived =>
  derived.async || config().jitless ? derived : { node: compile(derived.node as never) as Node, async: false }

/** The server's parsers. Each schema is compiled when it is first used, so start-up does not wait for all of them. */
export function createParsers(limits: Limits): Parsers {
  const bound = boundedIssues(limits.issues)
  const parserFor = (part: Part): Parse => {
    const tidy = asBrowsersWrite(part === 'body')
    const lookUp = oncePerSchema((node, place, sending) => {
      const adapt: Adapt = (derived, declared) => bound(place === 'json' ? derived : tidy(derived, declared), declared)
      return compiled(derive(node, place, sending, sending ? undefined : adapt))
    })
    return (schema, place, sending, value) => runDerived(lookUp(schema, place, sending), value, part)
  }
  return {
    params: parserFor('params'),
    query: parserFor('query'),
    headers: parserFor('headers'),
    body: parserFor('body'),
  }
}
