import type { BodyKind } from '../kinds/body-kind.ts'
import type { InputOf, Schema } from '../zod/schema.ts'
import type { Responses } from './response.ts'

export type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

/** An OpenAPI security scheme, with the scopes that the route needs from it. */
export interface SecurityScheme {
  readonly type: 'http' | 'apiKey' | 'oauth2' | 'openIdConnect' | 'mutualTLS'
  readonly scopes?: readonly string[]
  readonly [field: string]: unknown
}

interface RouteInfo {
  readonly method: Method
  readonly summary?: string
  readonly description?: string
  readonly tags?: readonly string[]
  readonly deprecated?: boolean
  /**
   * The ways to authenticate, any one of which is enough; `{}` allows anonymous calls. It feeds
   * OpenAPI and the drift check. Guards do the enforcing.
   * @example security: [{ bearer: { type: 'http', scheme: 'bearer' } }]
   */
  readonly security?: readonly Readonly<Record<string, SecurityScheme>>[]
  /** Your own data, for guards and middlewares to read. */
  readonly meta?: Readonly<Record<string, unknown>>
}

type PathOf<Params> = Params extends Schema ? (params: InputOf<Params>) => string : string | (() => string)

/** What `defineRoute` takes. */
export interface RouteDefinition<Params, Query, Headers, Body, Answers> extends RouteInfo {
  readonly params?: Params
  readonly path: PathOf<Params>
  readonly query?: Query
  readonly headers?: Headers
  readonly body?: Body
  readonly responses: Answers
}

/** A route definition. Without type arguments, any route. */
export interface Route<
  Params = Schema | undefined,
  Query = Schema | undefined,
  Headers = Schema | undefined,
  Body = Schema | BodyKind | null | undefined,
  Answers = Responses,
  Path = string | ((params: never) => string),
> extends RouteInfo {
  readonly '~route': true
  readonly path: Path
  readonly params: Params
  readonly query: Query
  readonly headers: Headers
  readonly body: Body
  readonly responses: Answers
}

/**
 * Defines one HTTP route. The definition is checked when it is first used.
 * @example
 * export const getIssue = defineRoute({
 *   method: 'GET',
 *   params: z.object({ id: z.int() }),
 *   path: ({ id }) => `/issues/${id}`,
 *   responses: { 200: Issue, 404: NotFound },
 * })
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineRoute<
  Answers extends Responses,
  Params extends Schema | undefined = undefined,
  Query extends Schema | undefined = undefined,
  Headers extends Schema | undefined = undefined,
  Body extends Schema | BodyKind | null | undefined = undefined,
>(
  definition: RouteDefinition<Params, Query, Headers, Body, Answers>,
): NoInfer<Route<Params, Query, Headers, Body, Answers, PathOf<Params>>> {
  // The brand is a plain key, so two copies of this package know each other's routes.
  // A part that was left out reads as `undefined`, which is what its type argument says.
  return { ...definition, '~route': true } as never
}
