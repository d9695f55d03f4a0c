import type { BodyKind } from '../bodies/body-kind.ts'
import { readHeaders } from '../wire/http/headers.ts'
import type { Convert } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'

/** A response that has typed headers, or a description. */
export interface ResponseWithHeaders<Body = Schema | BodyKind | null, Headers = Schema> {
  readonly '~response': true
  readonly body: Body
  readonly headers: Headers
  readonly description?: string | undefined
  /** @internal */
  readHeaders(received: globalThis.Headers, fromWire: Convert): unknown
}

type ResponseDeclaration = Schema | BodyKind | ResponseWithHeaders<Schema | BodyKind | null, Schema | undefined> | null

/** The `responses` of any route. */
export interface Responses {
  readonly [status: number]: ResponseDeclaration
  readonly '2xx'?: ResponseDeclaration
  readonly '4xx'?: ResponseDeclaration
  readonly '5xx'?: ResponseDeclaration
  readonly default?: ResponseDeclaration
}

/** Where `Headers` can only join the lines, a comma inside a cookie is told by having no `name=` after it. */
const setCookiesIn = (headers: Headers) =>
  headers.getSetCookie?.() ?? headers.get('set-cookie')?.split(/, (?=[^;,=\s]+=)/)

/**
 * Adds typed headers to a response, or words for its OpenAPI description.
 * @example 201: response({ body: Issue, headers: z.object({ location: z.string() }), description: 'The new issue' })
 */
/* @__NO_SIDE_EFFECTS__ */
export function response<
  Headers extends Schema | undefined = undefined,
  Body extends Schema | BodyKind | null = null,
>(declaration: {
  body?: Body
  headers?: Headers
  description?: string
}): ResponseWithHeaders<NoInfer<Body>, NoInfer<Headers>> {
  const { body = null, headers, description } = declaration
  function readOwn(received: globalThis.Headers, fromWire: Convert): unknown {
    const get = (name: string) =>
      name === 'set-cookie' && received.has(name) ? setCookiesIn(received) : received.get(name)
    const all = () => Object.fromEntries(received)
    return headers && fromWire(headers, 'headers', readHeaders(headers, get, all), 'headers')
  }
  // Without a body, `Body` is `null`, and without headers, `Headers` is `undefined`.
  return { body: body as Body, headers: headers as Headers, description, '~response': true, readHeaders: readOwn }
}
