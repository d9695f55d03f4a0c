import type { Route, ValidationIssue } from '@routelock/contracts'
import type { AnyFailure, RouteFailure } from './result.ts'

const BRAND = Symbol.for('routelock.failure')

export interface Details {
  status: number | string
  issues?: ValidationIssue[] | undefined
  body?: unknown
  response?: Response
  cause?: unknown
}

/** The message may end up in logs, so it says where an issue is but quotes no value. */
export function createFailure(route: Route, path: string, details: Details): AnyFailure {
  const { status, issues: [issue] = [], response } = details
  const received = response && response.status !== status ? ` (HTTP ${response.status})` : ''
  const place = issue ? ` at ${[issue.in].concat(issue.path as never).join('.')}` : ''
  const error = new Error(`${route.method} ${path} failed: ${status}${received}${place}`)
  // `details` is one of the failure shapes, by its status.
  return Object.defineProperties(Object.assign(error, details, { ok: false }), {
    name: { value: 'RouteError', writable: true },
    route: { value: route },
    [BRAND]: { value: true },
  }) as never
}

/**
 * Narrows a caught value to a failure of the given route, or of any route.
 * @example if (isRouteError(error, getIssue) && error.status === 404) showGone(error.body)
 */
export function isRouteError<R extends Route>(value: unknown, route: R): value is RouteFailure<R>
export function isRouteError(value: unknown): value is AnyFailure
export function isRouteError(value: unknown, route?: Route): boolean {
  return BRAND in Object(value) && (!route || (value as AnyFailure).route === route)
}
