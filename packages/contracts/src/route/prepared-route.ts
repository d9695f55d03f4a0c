// What is known of a route once it has been checked, and once it has been prepared for calls.
import type { BodyKind } from '../bodies/body-kind.ts'
import type { Version } from '../versions/version.ts'
import type { Schema } from '../zod/schema.ts'
import type { PathTemplate } from './path-template.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'
import type { RouteSchema } from './schemas-of.ts'

/** A definition that has no mistake. */
export interface CheckedRoute {
  route: Route
  template: PathTemplate
  /** Its schemas that are not ordinary. Only those can hold a mark or deserve a warning. */
  unusual: RouteSchema[]
  /** Set if it has marks, `since` or `until`. Its schemas are then as they are declared, and are not for the wire. */
  history?: RouteHistory | undefined
}

export interface PreparedResponse {
  body: BodyKind | undefined
  /** What a caller gets where there is no body. */
  nothing?: null | undefined
  headers?: Schema | undefined
  description?: string | undefined
  readHeaders?: ResponseWithHeaders['readHeaders']
  /** Set by `refusal`. */
  refuse?(refusal: object): unknown
}

export interface PreparedRoute extends CheckedRoute {
  body: BodyKind | undefined
  responses: Record<string, PreparedResponse>
  asked: BodyKind | undefined
  /** Set on one form of a route that has a history: the route as it is defined. */
  declared?: Route
}

/** The forms that a route has had. */
export interface RouteHistory {
  /** Those of its marks, its `since` and its `until`, oldest first. */
  versions: readonly Version[]
  /** The first date of each form, oldest first. */
  dates: readonly string[]
  /** The route as a caller of a date knows it, with no marks. */
  at(date: string): PreparedRoute
  /** The route with today's schemas, which its handler has even if it has `until`. */
  current(): PreparedRoute
}
