import { wireOf } from '@routelock/contracts/internal'
import { type CreateClient, createClientBy } from './create-client.ts'
import { type Send, sendBy } from './send.ts'
import { type UrlOf, urlOfBy } from './url-of.ts'

/**
 * Binds routes to a wretch instance.
 * @example
 * const api = createClient(wretch('https://api.example.com').auth(token), routes)
 * const result = await api.getIssue({ params: { id: 1 } })
 */
export const createClient: CreateClient = /* @__PURE__ */ createClientBy(wireOf)

/**
 * Calls one route through a wretch instance. Unlike `createClient`, it lets a bundler drop unused routes.
 * @example const result = await send(http, getIssue, { params: { id: 1 } })
 */
export const send: Send = /* @__PURE__ */ sendBy(wireOf)

/**
 * The path and query of a call, for links and images. It throws an `'invalid-request'` failure for wrong input.
 * @example <img src={`/api${urlOf(getAvatar, { params: { id } })}`} />
 */
export const urlOf: UrlOf = /* @__PURE__ */ urlOfBy(wireOf)
