// A compiled route: a method, a template, and readers and writers that are built on its first call.

import { askedIn, type BodyKind } from '../bodies/body-kind.ts'
import { assemble } from '../caller/assemble.ts'
import type { Conversion, Writers } from '../caller/conversion.ts'
import type { RouteWire } from '../caller/route-wire.ts'
import { partWriters } from '../caller/write-part.ts'
import { issueIn, type ValidationError } from '../issue.ts'
import type { PreparedResponse } from '../route/prepared-route.ts'
import type { Route, RouteInfo } from '../route/route.ts'
import type { Schema } from '../zod/schema.ts'
import { declaredKeys } from './containers.ts'
import type { Parse, Parsing } from './parse.ts'

interface Info extends RouteInfo {
  /** Such as `/issues/{id}`. */
  path: string
}

/** Each `Parse` stands where the kinds and the caller expect a schema, which they only hand on. */
interface CompiledParts extends Partial<Record<'params' | 'query' | 'headers' | 'cookies', Parse>> {
  /** Literal text at the even indexes and param names at the odd ones, if the path does not show them. */
  parts?: string[]
  rest?: string
  body?: BodyKind
  responses?: Record<string, PreparedResponse>
}

const conversion: Omit<Conversion, 'writers'> = {
  converter:
    (_, { issueLimit = 100, warn }) =>
    (schema, _place, given, part = 'body') => {
      const parsing: Parsing = { value: undefined, issues: [], limit: issueLimit, warn }
      const value = (schema as unknown as Parse)(given, parsing)
      if (!parsing.issues.length) return value
      throw { '~issues': parsing.issues.map((issue) => issueIn(part, issue as never)) } satisfies ValidationError
    },
  leavingOut: (schema, supplied) =>
    ((value: unknown, parsing: Parsing) =>
      (schema as unknown as Parse)(value, Object.assign(parsing, { supplied }))) as unknown as Schema,
}

function wireFrom(
  route: Route,
  writers: Writers,
  { parts, rest, body, responses = {}, ...request }: CompiledParts,
): RouteWire {
  const text = route.path as string
  const template = { parts: parts ?? text.split(/[{}]/), rest, text }
  const prepared = { route: { ...route, ...request } as Route, template, body, responses, asked: askedIn(responses) }
  return { ...assemble(prepared, { ...conversion, writers }), route, declares: (key) => declaredKeys.has(key) }
}

function withWire(info: Info, build: (route: Route) => RouteWire): object {
  let wire: RouteWire | undefined
  const route: object = { ...info, '~route': true, '~wire': () => (wire ??= build(route as Route)) }
  return route
}

/** A route that brings the writers for its parts, so that a bundle does without the others. */
export const routeWith = (writers: Writers, info: Info, build: () => CompiledParts): object =>
  withWire(info, (own) => wireFrom(own, writers, build()))

export const route = (info: Info, build: () => CompiledParts): object => routeWith(partWriters, info, build)

/**
 * A route that loads its original definition on its first call. `buildUrl` gives the parts of its URL if those could be
 * compiled, so that `urlOf` need not wait.
 */
export const lazyRoute = (info: Info, load: () => Promise<RouteWire>, buildUrl?: () => CompiledParts): object =>
  withWire(info, (own) => {
    const wire = wireFrom(own, partWriters, buildUrl?.() ?? {})
    if (!buildUrl)
      wire.writeUrl = () => {
        throw new TypeError(
          `urlOf cannot wait for the original of ${info.path}. Pass it the route from the original module.`,
        )
      }
    wire.load = async () => Object.assign(wire, await load(), { route: own, load: undefined })
    return wire
  })
