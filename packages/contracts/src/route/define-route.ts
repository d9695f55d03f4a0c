import type { BodyKind } from '../bodies/body-kind.ts'
import type { Retired, VersionInfo } from '../versions/version.ts'
import type { Schema } from '../zod/schema.ts'
import type { Group, GroupedRoute } from './group.ts'
import type { Joined } from './inherit.ts'
import type { Responses } from './response.ts'
import type { PathOf, Route, RouteDefinition, SecurityRequirement } from './route.ts'

/**
 * The same as `group.route(definition)`. Most bundlers keep every call of a method, but drop this one if it is not used.
 * @example export const getIssue = defineRoute(project, { method: 'GET', path: '/issues', responses: { 200: Issues } })
 */
export function defineRoute<
  Shared extends Group['~shared'],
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
  group: { '~shared': Shared },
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
export function defineRoute<
  Answers extends Responses,
  Params extends Schema | undefined = undefined,
  Query extends Schema | undefined = undefined,
  Headers extends Schema | undefined = undefined,
  Body extends Schema | BodyKind | null | undefined = undefined,
  Cookies extends Schema | undefined = undefined,
  const Security extends readonly SecurityRequirement[] = readonly SecurityRequirement[],
  IsExtensible extends boolean = false,
  Until extends VersionInfo = never,
>(
  definition: RouteDefinition<Params, Query, Headers, Body, Answers, Cookies, Security, IsExtensible, Until>,
): NoInfer<
  Route<Params, Query, Headers, Body, Answers, PathOf<Params>, Cookies, Security, IsExtensible> & Retired<Until>
>
/* @__NO_SIDE_EFFECTS__ */
export function defineRoute(first: object, definition?: object): unknown {
  if ('~shared' in first) return (first as Group).route(definition as never)
  // The brand is a plain key, so two copies of this package know each other's routes.
  // A part that was left out reads as `undefined`, which is what its type argument says.
  return { ...first, '~route': true }
}
