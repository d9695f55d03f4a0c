import type { BodyKind } from '../bodies/body-kind.ts'
import type { Version, VersionInfo } from '../versions/version.ts'
import type { InputOf, Schema } from '../zod/schema.ts'
import type { Deprecation } from './deprecation.ts'
import type { Responses } from './response.ts'

export type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

/** An OpenAPI security scheme, with the scopes that the route needs from it. */
export interface SecurityScheme {
  readonly type: 'http' | 'apiKey' | 'oauth2' | 'openIdConnect' | 'mutualTLS'
  readonly scopes?: readonly string[]
  readonly [field: string]: unknown
}

/** One way to authenticate: all of these schemes together, by name. */
export type SecurityRequirement = Readonly<Record<string, SecurityScheme>>

/**
 * The keys of a route's `meta`. Left alone, `meta` takes anything.
 * @example declare module '@routelock/contracts' { interface RouteMeta { permission?: 'read' | 'admin' } }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface RouteMeta {}

/** What a route and a group can both say. */
export interface SharedInfo {
  readonly tags?: readonly string[]
  readonly deprecated?: boolean
  /**
   * The server announces it in headers, and the drift check lets the route go after its sunset.
   * @example deprecation: { since: '2027-01-01', sunset: '2027-07-01', link: 'https://example.com/changes' }
   */
  readonly deprecation?: Deprecation
  /**
   * Lets responses gain enum values, union members and keys, and outgrow their bounds, without failing a deployed client.
   * The server is still held to the schemas as they are written.
   */
  readonly extensible?: boolean | undefined
  /** Says that the route promises nothing yet. The drift check lists its changes, and does not block on them. */
  readonly unstable?: boolean | undefined
  /**
   * The first version in which the route answers at its address. Before, the route there that has this as its `until` does.
   * @example since: march
   */
  readonly since?: Version | undefined
  /** The first version in which the route no longer answers. It serves older callers only, so clients leave it out. */
  readonly until?: VersionInfo | undefined
  /** Your own data, for guards and middlewares to read. */
  readonly meta?: Readonly<keyof RouteMeta extends never ? Record<string, unknown> : Partial<RouteMeta>>
}

export interface RouteInfo extends SharedInfo {
  readonly method: Method
  /**
   * What an imported document writes after the path. A fixed query, such as `?beta=true`, is sent with each call. A
   * fragment is not sent, and only tells apart routes that are one and the same to a server.
   */
  readonly pathSuffix?: `?${string}` | `#${string}`
  /** The cookies whose values travel as they are, without percent-encoding, as with `style: cookie` in OpenAPI 3.2. */
  readonly verbatimCookies?: readonly string[]
  /** @internal The date that calls say, on a route whose marks have been resolved. */
  readonly '~version'?: string | undefined
  readonly summary?: string
  readonly description?: string
}

// Without `strictNullChecks`, `undefined` extends every type, so it is asked for first here and elsewhere.
export type PathOf<Params> = Params extends undefined
  ? string | (() => string)
  : Params extends Schema
    ? (params: InputOf<Params>) => string
    : string | (() => string)

/** What `defineRoute` takes. */
export interface RouteDefinition<
  Params,
  Query,
  Headers,
  Body,
  Answers,
  Cookies = undefined,
  Security = readonly SecurityRequirement[],
  IsExtensible extends boolean = boolean,
  Until extends VersionInfo = VersionInfo,
> extends RouteInfo {
  readonly until?: Until | undefined
  readonly extensible?: IsExtensible | undefined
  readonly params?: Params
  readonly path: PathOf<Params>
  readonly query?: Query
  readonly headers?: Headers
  readonly cookies?: Cookies
  readonly body?: Body
  readonly responses: Answers
  /**
   * The ways to authenticate, any one of which is enough; `{}` allows anonymous calls. It feeds
   * OpenAPI and the drift check, and `enforceSecurity` holds requests to it.
   * @example security: [{ bearer: { type: 'http', scheme: 'bearer' } }]
   */
  readonly security?: Security
}

/** A route definition. Without type arguments, any route. */
export interface Route<
  Params = Schema | undefined,
  Query = Schema | undefined,
  Headers = Schema | undefined,
  Body = Schema | BodyKind | null | undefined,
  Answers = Responses,
  Path = string | ((params: never) => string),
  Cookies = Schema | undefined,
  Security = readonly SecurityRequirement[],
  // A type that names its responses but not this would hide their unknown members.
  IsExtensible extends boolean = Responses extends Answers ? boolean : false,
> extends RouteInfo {
  readonly '~route': true
  readonly extensible?: IsExtensible | undefined
  readonly path: Path
  readonly params: Params
  readonly query: Query
  readonly headers: Headers
  readonly cookies: Cookies
  readonly body: Body
  readonly responses: Answers
  readonly security?: Security
}
