import type { BodyKind } from '../bodies/body-kind.ts'
import type { Retired, VersionInfo } from '../versions/version.ts'
import type { Schema } from '../zod/schema.ts'
import { inherit, type Joined, type Overridden } from './inherit.ts'
import type { Responses } from './response.ts'
import type { PathOf, Route, RouteDefinition, SecurityRequirement, SharedInfo } from './route.ts'

/** What `defineGroup` takes. Each route of the group has it too. */
export interface GroupDefinition<
  Params,
  Headers,
  Answers,
  Cookies,
  Security,
  IsExtensible extends boolean,
  Until extends VersionInfo = VersionInfo,
> extends SharedInfo {
  readonly until?: Until | undefined
  readonly extensible?: IsExtensible | undefined
  readonly params?: Params
  /** Comes before the path of each route. */
  readonly path?: PathOf<Params>
  readonly headers?: Headers
  readonly cookies?: Cookies
  readonly responses?: Answers
  readonly security?: Security
}

/** The types that a group hands on. `security` and `extensible` are `never` where they are not declared. */
interface GroupParts {
  params: unknown
  headers: unknown
  cookies: unknown
  responses: unknown
  security: unknown
  extensible?: boolean
}

type Nearest<Inherited, Own> = [Own] extends [never] ? Inherited : Own

/** A group that was published by an earlier release has no such key. */
type MarkOf<Shared extends GroupParts> = true extends Shared['extensible' & keyof Shared] ? true : false

/** `Params` are the joined ones, which both the route and its path need. */
export type GroupedRoute<
  Shared extends GroupParts,
  Params,
  Query,
  Headers,
  Body,
  Answers,
  Cookies,
  Security,
  IsExtensible extends boolean,
  Until = never,
> = Route<
  Params,
  Query,
  Joined<Shared['headers'], Headers, 'headers'>,
  Body,
  Overridden<Shared['responses'], Answers>,
  PathOf<Params>,
  Joined<Shared['cookies'], Cookies, 'cookies'>,
  Nearest<Nearest<readonly SecurityRequirement[], Shared['security']>, Security>,
  [IsExtensible] extends [never] ? MarkOf<Shared> : IsExtensible
> &
  Retired<Until | Shared['until' & keyof Shared]>

// biome-ignore lint/complexity/noBannedTypes: a group that declares no responses
type None = {}

/** What some routes have in common. Make one with `defineGroup`. */
export interface Group<Shared extends GroupParts = GroupParts> {
  /** Its value is the group's definition. */
  readonly '~shared': Shared

  /** Defines a route in this group. Its own status, header, meta key or `security` wins over the group's. */
  route<
    Answers extends Responses,
    Params extends Schema | undefined = undefined,
    Query extends Schema | undefined = undefined,
    Headers extends Schema | undefined = undefined,
    Body extends Schema | BodyKind | null | undefined = undefined,
    Cookies extends Schema | undefined = undefined,
    const Security extends readonly SecurityRequirement[] = never,
    IsExtensible extends boolean = never,
    Until extends VersionInfo = never,
  >(
    definition: RouteDefinition<Params, Query, Headers, Body, Answers, Cookies, Security, IsExtensible, Until>,
  ): NoInfer<
    GroupedRoute<
      Shared,
      Joined<Shared['params'], Params, 'params'>,
      Query,
      Headers,
      Body,
      Answers,
      Cookies,
      Security,
      IsExtensible,
      Until
    >
  >

  /** Defines a group inside this one. */
  group<
    Answers extends Responses = None,
    Params extends Schema | undefined = undefined,
    Headers extends Schema | undefined = undefined,
    Cookies extends Schema | undefined = undefined,
    const Security extends readonly SecurityRequirement[] = never,
    IsExtensible extends boolean = never,
    Until extends VersionInfo = never,
  >(
    definition: GroupDefinition<Params, Headers, Answers, Cookies, Security, IsExtensible, Until>,
  ): NoInfer<
    Group<
      {
        params: Joined<Shared['params'], Params, 'params'>
        headers: Joined<Shared['headers'], Headers, 'headers'>
        cookies: Joined<Shared['cookies'], Cookies, 'cookies'>
        responses: Overridden<Shared['responses'], Answers>
        security: Nearest<Shared['security'], Security>
        extensible: [IsExtensible] extends [never] ? MarkOf<Shared> : IsExtensible
      } & Retired<Until | Shared['until' & keyof Shared]>
    >
  >
}

/**
 * Says once what several routes share: a prefix with its params, headers, cookies, responses, security, tags and meta.
 * @example
 * const project = defineGroup({ params: z.object({ project: z.string() }), path: ({ project }) => `/projects/${project}` })
 * export const listIssues = project.route({ method: 'GET', path: '/issues', responses: { 200: z.array(Issue) } })
 */
export function defineGroup<
  Answers extends Responses = None,
  Params extends Schema | undefined = undefined,
  Headers extends Schema | undefined = undefined,
  Cookies extends Schema | undefined = undefined,
  const Security extends readonly SecurityRequirement[] = never,
  IsExtensible extends boolean = never,
  Until extends VersionInfo = never,
>(
  definition: GroupDefinition<Params, Headers, Answers, Cookies, Security, IsExtensible, Until>,
): NoInfer<
  Group<
    {
      params: Params
      headers: Headers
      cookies: Cookies
      responses: Answers
      security: Security
      extensible: IsExtensible
    } & Retired<Until>
  >
>
/* @__NO_SIDE_EFFECTS__ */
export function defineGroup(shared: object): unknown {
  return {
    '~shared': shared,
    // `~base` lets a guard that is limited to a finished route follow it into this group.
    route: (own: object) =>
      /* @__PURE__ */ Object.defineProperty({ .../* @__PURE__ */ inherit(shared, own), '~route': true }, '~base', {
        value: '~route' in own && own,
      }),
    group: (own: object) => defineGroup(inherit(shared, own) as never),
  }
}
