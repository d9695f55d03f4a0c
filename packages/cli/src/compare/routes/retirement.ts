// A route may go once the sunset that deployed clients were told of has come.
import type { Operation } from '../../read-openapi/api.ts'
import type { Judgement } from '../finding.ts'

const sunsetOf = ({ deprecation }: Operation) => (deprecation?.sunset ? Date.parse(deprecation.sunset) : Infinity)

export const isRetired = (route: Operation): boolean => sunsetOf(route) <= Date.now()

export function noticeInWords({ deprecation }: Operation): string {
  const { since, sunset } = deprecation ?? {}
  return `Deprecated${since ? ` since ${since}` : ''}${sunset ? `, with its sunset on ${sunset}` : ''}`
}

export function judgeNotice(old: Operation, current: Operation): Judgement | undefined {
  if (!old.deprecation && !current.deprecation) return
  const what = current.deprecated ? noticeInWords(current) : 'No longer deprecated'
  if (old.deprecated && what === noticeInWords(old)) return
  if (sunsetOf(current) >= sunsetOf(old)) return { verdict: 'safe', what }
  if (old.deprecation?.sunset)
    return {
      verdict: 'review',
      what: `Its sunset was ${old.deprecation.sunset}, now ${current.deprecation?.sunset}`,
      effect: 'Deployed clients were told that it would stay for longer',
    }
  // Otherwise a route could be removed at once, in two safe steps.
  if (isRetired(current))
    return { verdict: 'review', what, effect: 'That has passed, so deployed clients get no notice' }
  return { verdict: 'safe', what }
}
