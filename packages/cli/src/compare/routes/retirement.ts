// A route may go once the sunset that deployed clients were told of has come.
import type { Operation } from '../../read-openapi/api.ts'
import type { Notice } from '../../read-openapi/deprecation.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { deprecationChanged, sunsetInThePast, sunsetMovedUp } from '../changes/routes.ts'

const sunsetOf = ({ deprecation }: Operation) => (deprecation?.sunset ? Date.parse(deprecation.sunset) : Infinity)

export const isRetired = (route: Operation): boolean => sunsetOf(route) <= Date.now()

export const currentNotice = ({ deprecated, deprecation }: Operation): Notice | undefined =>
  deprecated ? (deprecation ?? { since: undefined, sunset: undefined, link: undefined }) : undefined

/** Whether both are deprecated, with the same dates. */
export const hasSameNotice = (a: Operation, b: Operation): boolean =>
  a.deprecated &&
  b.deprecated &&
  a.deprecation?.since === b.deprecation?.since &&
  a.deprecation?.sunset === b.deprecation?.sunset

export function judgeNotice(old: Operation, current: Operation): Judgement | undefined {
  if ((!old.deprecation && !current.deprecation) || hasSameNotice(old, current)) return
  if (sunsetOf(current) >= sunsetOf(old)) return deprecationChanged(currentNotice(current))
  if (old.deprecation?.sunset) return sunsetMovedUp([old.deprecation.sunset, `${current.deprecation?.sunset}`])
  return isRetired(current) ? sunsetInThePast(current.deprecation) : deprecationChanged(currentNotice(current))
}
