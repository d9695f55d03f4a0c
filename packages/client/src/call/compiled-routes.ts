import type { narrow as narrowAny } from '@routelock/contracts'
import { compiledWireOf, narrowCompiled } from '@routelock/contracts/internal-http'
import { type CreateClient, createClientBy } from './create-client.ts'
import { type Send, sendBy, type WireOf } from './send.ts'
import { type UrlOf, urlOfBy } from './url-of.ts'

const wireOf: WireOf = (route) => {
  const wire = compiledWireOf(route)
  if (!wire)
    throw new TypeError('This route is not compiled. Run `routelock compile`, or import from @routelock/client.')
  return wire
}

/**
 * Binds compiled routes to a wretch instance.
 * @example const api = createClient(wretch('/api'), routes)
 */
export const createClient: CreateClient = /* @__PURE__ */ createClientBy(wireOf)

/**
 * Calls one compiled route. Unlike `createClient`, it lets a bundler drop unused routes.
 * @example const result = await send(http, getIssue, { params: { id: 1 } })
 */
export const send: Send = /* @__PURE__ */ sendBy(wireOf)

/**
 * The path and query of a call to a compiled route.
 * @example urlOf(getAvatar, { params: { id } })
 */
export const urlOf: UrlOf = /* @__PURE__ */ urlOfBy(wireOf)

/**
 * A compiled route whose responses have only the fields that a client reads. It loads no zod.
 * @example export const listTitles = narrow(listIssues, { 200: { items: { id: true, title: true } } })
 */
export const narrow: typeof narrowAny = narrowCompiled as never
