// A tree of routes at one date.

import { prepareRoute } from '../route/prepare.ts'
import type { PreparedRoute } from '../route/prepared-route.ts'
import type { ResponseWithHeaders } from '../route/response.ts'
import type { Route } from '../route/route.ts'
import { listRoutes, mapRoutes, type RouteKey } from '../route/route-tree.ts'
import { withoutNames } from '../route/template-text.ts'
import type { Webhook } from '../webhooks/define-webhook.ts'
import { pathOf, prepareWebhook } from '../webhooks/webhook-route.ts'
import { listWebhooks, type WebhooksIn, withMember } from '../webhooks/webhook-tree.ts'
import { isVersionDate } from './dates.ts'
import { versionsIn, versionsOf } from './declared.ts'

/** A schema that takes and gives any value. */
export interface UntypedSchema {
  // biome-ignore lint/suspicious/noExplicitAny: a test passes and reads the older values, which have no types
  readonly _zod: { readonly def: { readonly type: 'any' }; input: any; output: any }
}

type UntypedResponses<Answers> = { [Status in keyof Answers]: ResponseWithHeaders<UntypedSchema, UntypedSchema> }

type UntypedPart<Declared> = Declared extends undefined ? undefined : UntypedSchema

type MemberKey<Key, Member> = [WebhooksIn<Member>] extends [never] ? RouteKey<Key, Member> : Key

/** A tree of routes with their statuses, and with values of any type. */
export type RoutesAtVersion<Routes> = Routes extends Route
  ? Route<
      UntypedPart<Routes['params']>,
      UntypedPart<Routes['query']>,
      UntypedPart<Routes['headers']>,
      UntypedPart<Routes['body']>,
      UntypedResponses<Routes['responses']>,
      Route['path'],
      UntypedPart<Routes['cookies']>
    >
  : Routes extends { '~webhook': true }
    ? Webhook<UntypedSchema, false>
    : { [Key in keyof Routes as MemberKey<Key, Routes[Key]>]: RoutesAtVersion<Routes[Key]> }

export const addressOf = (prepared: PreparedRoute): string =>
  `${prepared.route.method} ${withoutNames(pathOf(prepared))}${prepared.route.pathSuffix ?? ''}`

/** Of the routes at one address, the one that answers a caller of a date. One from before them all gets the first. */
export function answeringAt<T extends { prepared: PreparedRoute }>(rivals: readonly T[], date: string): T | undefined {
  const startOf = ({ prepared }: T) => prepared.route.since?.date ?? ''
  const inOrder = rivals.toSorted((a, b) => (startOf(a) < startOf(b) ? -1 : 1))
  const begun = inOrder.findLast((rival) => startOf(rival) <= date) ?? inOrder[0]
  const until = begun?.prepared.route.until
  return until && until.date <= date ? undefined : begun
}

/** Whether one route ends before the other begins, so that they can share an address. */
export const takeTurns = (a: Route, b: Route): boolean =>
  [
    [a, b],
    [b, a],
  ].some(([first, second]) => !!first?.until && !!second?.since && first.until.date <= second.since.date)

/** Gives the form that each of these routes has at a date, unless another answers then, or none. */
export function formsAt(routes: readonly { prepared: PreparedRoute }[], date: string): Map<Route, PreparedRoute> {
  const forms = new Map<Route, PreparedRoute>()
  const bounded = routes.filter(({ prepared: { route } }) => route.since || route.until)
  for (const own of routes) {
    const { prepared } = own
    const rivals = bounded.filter(
      (other) => takeTurns(other.prepared.route, prepared.route) && addressOf(other.prepared) === addressOf(prepared),
    )
    if (answeringAt([own, ...rivals], date) === own) forms.set(prepared.route, prepared.history?.at(date) ?? prepared)
  }
  return forms
}

/**
 * The routes and webhooks as a caller of a date knows them: plain ones, with no marks and no precise types.
 * @example const oldClient = createClient(http, atVersion(routes, '2027-01-01'))
 */
export function atVersion<Routes extends object>(routes: Routes, date: string): RoutesAtVersion<Routes> {
  if (!isVersionDate(date))
    throw new TypeError(`atVersion() takes a day such as '2027-01-01', not ${JSON.stringify(date)}`)
  const listed = listRoutes(routes).map(({ route, name }) => ({ prepared: prepareRoute(route, name) }))
  const forms = formsAt(listed, date)
  let older = mapRoutes(routes, (route) => forms.get(route)?.route) ?? {}
  for (const { webhook, keys, name } of listWebhooks(routes)) {
    const form = prepareWebhook(webhook, name).history?.at(date).route
    const plain = form && { ...webhook, since: undefined, body: form.body, '~version': form['~version'] }
    older = withMember(older, keys, plain ?? webhook)
  }
  // A service of these routes refuses later dates, as the server of that day did.
  const known = versionsOf(versionsIn(routes), listed).filter((version) => version.date <= date)
  // `mapRoutes` does to the values what `RoutesAtVersion` does to the types.
  return Object.defineProperty(older, '~versions', { value: known, configurable: true }) as never
}
