import type { Route } from '@routelock/contracts'

export interface Limits {
  /** Bytes in a JSON, text or form body, after inflating. The default is 4 MiB. */
  body: number
  /** Bytes in a multipart or binary body, after inflating. The default is 64 MiB. */
  upload: number
  /** Values in a body, with those that defaults fill in. The default is 2,500,000, and grows with a larger `body`. */
  values: number
  /** Levels of nesting in a body or query. The default is 128. */
  depth: number
  /** Fields in a query or form. The default is 1,000. */
  fields: number
  /** Issues in one 400. The default is 100. */
  issues: number
}

const MIB = 1024 * 1024
const DEFAULTS: Limits = { body: 4 * MIB, upload: 64 * MIB, values: 2_500_000, depth: 128, fields: 1000, issues: 100 }

function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    if (!(name in DEFAULTS) || typeof value !== 'number' || !(value >= 1))
      throw new Error(
        `limits.${name} must be a number of at least 1. The limits are ${Object.keys(DEFAULTS).join(', ')}.`,
      )
    limits[name as keyof Limits] = value
  }
  // Any body within its limit has room for the values that it spells out.
  if (given.values === undefined) limits.values = Math.ceil(DEFAULTS.values * Math.max(1, limits.body / DEFAULTS.body))
  return limits
}

export function limitsByRoute(
  given: Partial<Limits> | ((route: Route) => Partial<Limits> | undefined) | undefined,
): (route: Route) => Limits {
  if (typeof given === 'function') return (route) => resolveLimits(given(route))
  const limits = resolveLimits(given)
  return () => limits
}
