// Changes to a route as a whole: where it is, who may call it, and how long it stays.
import type { Notice } from '../../read-openapi/deprecation.ts'
import { listOf } from '../../text/prose.ts'
import { changeKind, type Describe, type WasNow } from './change-kind.ts'

type Servers = [was: string[], now: string[]]

const urls = (servers: string[]) => listOf(servers.map((url) => url || '/'))
const servedUnder = ([was, now]: Servers) => `Was served under ${urls(was)}, now under ${urls(now)}`
const took = ([was, now]: WasNow) => `Took ${was}, now takes ${now}`

export function noticeInWords(notice: Notice | undefined): string {
  if (!notice) return 'No longer deprecated'
  const { since, sunset } = notice
  return `Deprecated${since ? ` since ${since}` : ''}${sunset ? `, with its sunset on ${sunset}` : ''}`
}

export const routeAdded: Describe<{ outgoing: boolean }> = changeKind({
  name: 'route-added',
  verdict: 'safe',
  isAddition: true,
  what: ({ outgoing }) => (outgoing ? 'A new webhook' : 'A new route'),
})

export const routeTakesRequests: Describe<{ from: string }> = changeKind({
  name: 'route-takes-requests',
  verdict: 'review',
  what: 'A new route',
  effect: ({ from }) => `It takes over some requests that deployed clients mean for ${from}`,
})

export const routeRemoved: Describe<{ sunset: string | undefined }> = changeKind({
  name: 'route-removed',
  verdict: 'breaking',
  what: ({ sunset }) => (sunset ? `The route was removed before its sunset on ${sunset}` : 'The route was removed'),
  effect: 'Deployed clients that call it no longer reach it',
})

export const routeRetired: Describe<{ sunset: string | undefined }> = changeKind({
  name: 'route-retired',
  verdict: 'safe',
  what: ({ sunset }) => `The route was removed after its sunset on ${sunset}`,
})

export const routeSpelledOut: Describe = changeKind({
  name: 'route-spelled-out',
  verdict: 'review',
  what: 'Each value of its param is now a route of its own',
  effect: 'Deployed clients reach those, which have not been compared with it',
})

export const routeWidened: Describe<{ by: string }> = changeKind({
  name: 'route-widened',
  verdict: 'safe',
  what: ({ by }) => `Now answered by ${by}`,
})

export const routeWidenedBehindAnother: Describe<{ by: string; rival: string }> = changeKind({
  name: 'route-widened-behind-another',
  verdict: 'review',
  what: ({ by }) => `Now answered by ${by}`,
  effect: ({ rival }) => `${rival} comes before that, and takes some of its requests`,
})

export const routeFallsThrough: Describe<{ to: string }> = changeKind({
  name: 'route-falls-through',
  verdict: 'review',
  what: ({ to }) => `The route was removed. Now answered by ${to}`,
  effect: 'Deployed clients that call it reach a handler that was written for other requests',
})

/** A server finds its handlers by the routes' names. So where a name has moved to another address, its handler has too. */
export const routeNameMoved: Describe<Record<'name' | 'to' | 'successor', string | undefined>> = changeKind({
  name: 'route-name-moved',
  verdict: 'review',
  what: ({ name, to, successor }) => `Was the route ${name}, which is now ${to}. Its requests now go to ${successor}`,
  effect: 'Deployed clients that call it may reach a handler that was written for other requests',
})

export const routeUnreadable: Describe<{ problem: string }> = changeKind({
  name: 'route-unreadable',
  verdict: 'review',
  what: ({ problem }) => `It cannot be read: ${problem}`,
})

export const webhookRemoved: Describe = changeKind({
  name: 'webhook-removed',
  verdict: 'review',
  what: 'No longer sent',
  effect: 'Deployed clients that wait for it never get it',
})

export const webhookMistaken: Describe<{ other: string }> = changeKind({
  name: 'webhook-mistaken',
  verdict: 'review',
  what: ({ other }) => `Its body may have all the literals of ${other}`,
  effect:
    'Deployed subscribers that get it read it as that one, or refuse it. Give each another value in one literal field',
})

/** Which host a client calls is part of how it is deployed, and not of the API. */
export const hostChanged: Describe<Servers> = changeKind({
  name: 'host-changed',
  verdict: 'safe',
  what: servedUnder,
})

export const prefixChanged: Describe<Servers> = changeKind({
  name: 'prefix-changed',
  verdict: 'review',
  what: servedUnder,
  effect: 'Deployed clients still call the old address',
})

export const deprecationChanged: Describe<Notice | undefined> = changeKind({
  name: 'deprecation-changed',
  verdict: 'safe',
  what: noticeInWords,
})

export const sunsetMovedUp: Describe<WasNow> = changeKind({
  name: 'sunset-moved-up',
  verdict: 'review',
  what: ([was, now]) => `Its sunset was ${was}, now ${now}`,
  effect: 'Deployed clients were told that it would stay for longer',
})

/** Otherwise a route could be removed at once, in two safe steps. */
export const sunsetInThePast: Describe<Notice | undefined> = changeKind({
  name: 'sunset-in-the-past',
  verdict: 'review',
  what: noticeInWords,
  effect: 'That has passed, so deployed clients get no notice',
})

export const securityTightened: Describe<[...WasNow, refused: string]> = changeKind({
  name: 'security-tightened',
  verdict: 'breaking',
  what: ([was, now]) => took([was, now]),
  effect: ([, , refused]) => `Deployed clients that call with ${refused} are refused`,
})

export const securityLoosened: Describe<WasNow> = changeKind({
  name: 'security-loosened',
  verdict: 'safe',
  what: took,
})

export const tokenIssuerChanged: Describe = changeKind({
  name: 'token-issuer-changed',
  verdict: 'review',
  what: 'Tokens come from another flow or address',
  effect: 'Deployed clients still get theirs the old way',
})

export const routeNowExtensible: Describe = changeKind({
  name: 'route-now-extensible',
  verdict: 'safe',
  what: 'Now extensible',
})

export const routeNoLongerExtensible: Describe = changeKind({
  name: 'route-no-longer-extensible',
  verdict: 'review',
  what: 'No longer extensible',
  effect: 'Clients that are built from now on fail on any new member, and cannot send back one that they do not know',
})

export const routeNowUnstable: Describe = changeKind({
  name: 'route-now-unstable',
  verdict: 'review',
  what: 'Now unstable',
  effect: 'Deployed clients were promised that it would keep working, and its changes will no longer block',
})

export const routeNowStable: Describe = changeKind({
  name: 'route-now-stable',
  verdict: 'safe',
  what: 'No longer unstable',
})
