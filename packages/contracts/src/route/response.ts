import type { BodyKind } from '../kinds/body-kind.ts'
import { readHeaders } from '../wire/headers.ts'
import type { Convert } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'

/** A response that has typed headers. */
export interface ResponseWithHeaders<Body = Schema | BodyKind | null, Headers = Schema> {
  readonly '~response': true
  readonly body: Body
  readonly headers: Headers
  /** @internal */
  readHeaders(received: globalThis.Headers, fromWire: Convert): unknown
}

type ResponseDeclaration = Schema | BodyKind | ResponseWithHeaders | null

/** The `responses` of any route. */
export interface Responses {
  readonly [status: number]: ResponseDeclaration
  readonly '4xx'?: ResponseDeclaration
  readonly '5xx'?: ResponseDeclaration
  readonly default?: ResponseDeclaration
}

/**
 * Adds typed headers to a response.
 * @example 201: response({ body: Issue, headers: z.object({ location: z.string() }) })
 */
/* @__NO_SIDE_EFFECTS__ */
export function response<Headers extends Schema, Body extends Schema | BodyKind | null = null>(declaration: {
  body?: Body
  headers: Headers
}): ResponseWithHeaders<NoInfer<Body>, NoInfer<Headers>> {
  const { headers } = declaration
  function read(received: globalThis.Headers, fromWire: Convert): unknown {
    const get = (name: string) =>
      name === 'set-cookie' && received.has(name) ? received.getSetCookie() : received.get(name)
    const wire = readHeaders(headers, get, () => Object.fromEntries(received))
    return fromWire(headers, 'headers', wire, 'headers')
  }
  // Without a body, `Body` is `null`.
  return { body: (declaration.body ?? null) as Body, headers, '~response': true, readHeaders: read }
}
