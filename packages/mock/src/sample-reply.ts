import type { Route, RouteStatus } from '@routelock/contracts'
import {
  AS_UNKNOWN,
  type ClosedReply,
  currentForm,
  prepareRoute,
  toOpenWire,
  toWire,
} from '@routelock/contracts/internal'
import { forStatus } from '@routelock/contracts/internal-http'
import { NoValue, Random } from '@routelock/sample'
import { sampleBody, samplePart } from '@routelock/sample/contracts'
import { trueHeaders } from './framing-headers.ts'

export interface Reply {
  status: number
  body?: unknown
  headers?: unknown
}

export class NoSample extends Error {}

/** The lowest status that a route declares, which is its first success if it has one. */
export function usualStatus({ responses }: Route): number {
  const keys = Object.keys(responses)
  const listed = keys.some((key) => /^2\d/.test(key)) ? keys.filter((key) => key !== '2xx') : keys
  return Math.min(...listed.map((key) => Number(key.replace('xx', '00').replace('default', '599'))))
}

export interface SampleOptions {
  /** Another seed gives other sample data. */
  seed?: string | number
  /** Gives each `extensible` schema, and each enum and union of an extensible route, a member that it lacks, as a later server may. */
  unknownMembers?: boolean
}

export async function makeReply(
  route: Route,
  status: number,
  { seed = 0, name, ...choices }: SampleOptions & { name?: string; preferred?: string | undefined },
): Promise<Reply> {
  const { responses, template } = currentForm(prepareRoute(route, name))
  const label = `${name ? `${name}, ` : ''}${route.method} ${template.text}`
  const declared = forStatus(responses, status)
  if (!declared) throw new Error(`Route ${label}, does not declare the status ${status}`)
  const sampling = {
    ...choices,
    extensible: route.extensible,
    random: new Random(`${seed} ${route.method} ${template.text}`),
  }
  try {
    const { body, headers } = declared
    const reply = { status, ...(body && { body: await sampleBody(body, sampling) }) }
    if (!headers) return reply
    const sampled = await samplePart('headers', headers, 'headers', sampling)
    const write = route.extensible ? toOpenWire : toWire
    return { ...reply, headers: await trueHeaders({ ...reply, headers: sampled }, { body, headers }, write) }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error
    throw new NoSample(
      `Route ${label}: no sample passes ${error.path.join('.')} of the ${status} response. Add .meta({ examples: [...] }) to that schema, or override the route.`,
    )
  }
}

/**
 * A reply with seeded sample data that fits the route's contract. It can be changed and returned from an override.
 * @example const { body } = await sampleReply(getIssue, 200)
 */
export function sampleReply<R extends Route, Status extends RouteStatus<R>>(
  route: R,
  status: Status,
  options: SampleOptions = {},
): Promise<ClosedReply<R> & { status: Status }> {
  // The reply is made from the declaration that its type comes from.
  return makeReply(route, status as number, options) as never
}

/**
 * Stands in an override's reply for a member that an `extensible` schema or route does not have. It is sent as it is given.
 * @example body: { ...issue, state: unknownMember('archived') }
 */
// biome-ignore lint/suspicious/noExplicitAny: it has to pass for a member of any schema, and `never` would end the flow
export const unknownMember = (sent: string | number | object): any => ({ [AS_UNKNOWN]: sent })

/** Makes a sample look like an answer to the request: `GET /issues/7` gives issue 7, if the contract allows that. */
export async function echoing(route: Route, reply: Reply, given: object): Promise<Reply> {
  const kind = forStatus(currentForm(prepareRoute(route)).responses, reply.status)?.body
  const { body } = reply
  if (kind?.kind !== 'json' || !kind.schema || typeof body !== 'object' || !body || Array.isArray(body)) return reply
  const echoed = {
    ...body,
    ...Object.fromEntries(Object.entries(given).filter(([key, value]) => key in body && value !== undefined)),
  }
  try {
    await (route.extensible ? toOpenWire : toWire)(kind.schema, 'json', echoed)
    return { ...reply, body: echoed }
  } catch {
    return reply
  }
}
