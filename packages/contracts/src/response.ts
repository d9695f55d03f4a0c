import type { BodyKind } from './kinds/body-kind.ts'
import type { Schema } from './schema.ts'

/** A response that has typed headers. */
export interface ResponseWithHeaders<Body = Schema | BodyKind | null, Headers = Schema> {
  readonly '~response': true
  readonly body: Body
  readonly headers: Headers
}

type ResponseDeclaration = Schema | BodyKind | ResponseWithHeaders | null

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
  // Without a body, `Body` is `null`.
  return { body: null as Body, ...declaration, '~response': true }
}
