// A route may go once the sunset that deployed clients were told of has come.
import type { Operation } from '../../read-openapi/api.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { deprecationChanged, sunsetInThePast, sunsetMovedUp } from '../changes/routes.ts'

const sunsetOf = ({ deprecation }: Operation) => (deprecation?.sunset ? Date.parse(deprecation.sunset) : Infinity)

export const isRetired = (route: Operation): boolean => sunsetOf(route) <= Date.now()

export function noticeInWords({ deprecation }: Operation): string {
  const { since, sunset } = deprecation ?? {}
  return `Deprecated${since ? ` since ${since}` : ''}${sunset ? `, with its sunset on ${sunset}` : ''}`
}

export function judgeNotice(old: Operation, current: Operation): Judgement | undefined {
  if (!old.deprecation && !current.deprecation) return
  const notice = current.deprecated ? noticeInWords(current) : undefined
  if (old.deprecated && notice === noticeInWords(old)) return
  if (sunsetOf(current) >= sunsetOf(old)) return deprecationChanged({ notice })
  if (old.deprecation?.sunset) return sunsetMovedUp([old.deprecation.sunset, `${current.deprecation?.sunset}`])
  return isRetired(current) ? sunsetInThePast({ notice: noticeInWords(current) }) : deprecationChanged({ notice })
}
