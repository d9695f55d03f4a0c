// A webhook as a route that the server calls, so that all which describes a route or gives its older forms applies to it.

import { prepareOrExplain } from '../route/foreign-schemas.ts'
import type { PreparedRoute } from '../route/prepared-route.ts'
import type { Route } from '../route/route.ts'
import type { Webhook } from './define-webhook.ts'

/** Whether a value is a webhook, or the route that stands for one. */
export const isWebhook = (value: unknown): value is Webhook => Object(value)['~webhook'] === true

/** The path of a route, or what stands in its place for a webhook, as in a report. */
export const pathOf = ({ route, template }: PreparedRoute): string =>
  isWebhook(route) ? `webhook ${route.name}` : template.text

/** What a route may have, and a webhook would silently do without. */
const OF_ROUTES = 'method path pathSuffix params query headers cookies responses security until'.split(' ')

function checkDefinition(webhook: Webhook): void {
  const stray = OF_ROUTES.find((key) => Object(webhook)[key] !== undefined)
  if (stray) throw new Error(`${stray} is for routes. A webhook is a POST of its body, and any 2xx answers it.`)
  if (webhook.name !== undefined && (typeof webhook.name !== 'string' || !webhook.name))
    throw new Error('name must be text that is not empty')
  if (!webhook.body) throw new Error('body must be a zod 4 schema')
  if ('write' in webhook.body && webhook.body.kind !== 'json') throw new Error('body must be JSON')
}

/** Puts a webhook's name before any mistake that a step finds. */
export function namingWebhook<T>(name: string, step: () => T, advice = ''): T {
  try {
    return step()
  } catch (error) {
    const cause = ((error as Error).cause ?? error) as Error
    throw new Error(`Webhook${name && ` ${name}`}: ${cause.message}${advice}`, { cause })
  }
}

const routes = new WeakMap<Webhook, Map<string, PreparedRoute>>()

/** Checks a definition, and throws on a mistake. `exportedAs` is its name, unless it has one of its own. */
export function prepareWebhook(webhook: Webhook, exportedAs = ''): PreparedRoute {
  const name = webhook?.name ?? exportedAs
  const known = routes.get(webhook)?.get(name)
  if (known) return known
  if (!isWebhook(webhook))
    throw new TypeError('This is no webhook. Compiled contracts have none, so import the original ones.')
  const route = { ...webhook, name, '~route': true, method: 'POST', path: '/', responses: { 204: null } }
  const prepared = namingWebhook(exportedAs || name, () => {
    checkDefinition(webhook)
    return prepareOrExplain(route as unknown as Route, name)
  })
  routes.set(webhook, (routes.get(webhook) ?? new Map()).set(name, prepared))
  return prepared
}
