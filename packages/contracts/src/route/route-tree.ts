import { isSchema } from '../zod/node.ts'
import type { Route } from './route.ts'

function isRoute(value: unknown): value is Route {
  return (value as Partial<Route> | undefined)?.['~route'] === true
}

/** Rebuilds a tree of routes with each route replaced. Other values, and groups with no route, are left out. */
export function mapRoutes(
  group: unknown,
  replace: (route: Route, keys: string[]) => unknown,
  keys: string[] = [],
  parents: unknown[] = [],
): unknown {
  if (isRoute(group)) return replace(group, keys)
  if (!group || typeof group !== 'object' || parents.includes(group)) return
  if (Array.isArray(group) || isSchema(group) || '~shared' in group) return
  const ancestors = [...parents, group]
  const members = Object.keys(group)
    .map((key) => [key, mapRoutes(group[key as keyof object], replace, keys.concat(key), ancestors)])
    .filter((entry) => entry[1])
  return members.length ? Object.fromEntries(members) : undefined
}

export interface NamedRoute {
  route: Route
  keys: string[]
  name: string
}

/** Every route in a tree, once for each place where it stands. */
export function listExported(routes: object): NamedRoute[] {
  const found: NamedRoute[] = []
  mapRoutes(routes, (route, keys) => void found.push({ route, keys, name: keys.join('.') }))
  return found
}

/** `import * as` of a CommonJS module has all its exports again under these keys. */
const INTEROP = /(?<=^|\.)(default|module\.exports)\./g

/** The same, without the second names that the routes of a CommonJS module have. */
export function listRoutes(routes: object): NamedRoute[] {
  const all = listExported(routes)
  if (!all.some(({ name }) => name.includes('default.') || name.includes('exports.'))) return all
  const byName = new Map(all.map(({ name, route }) => [name, route]))
  const isRepeat = ({ name, route }: NamedRoute) =>
    [name.replace(INTEROP, ''), name.replace('module.exports.', 'default.')].some(
      (usual) => usual !== name && byName.get(usual) === route,
    )
  return all.filter((named) => !isRepeat(named))
}

type NotAGroup =
  | { _zod: unknown }
  | { '~values'?: unknown; kind: string }
  | { '~response': true }
  | { '~shared': unknown }
  | readonly unknown[]
  | ((...args: never) => unknown)

/** Every route in a tree, as a union. The depth is bounded because other exports may be recursive. */
export type RoutesIn<Member, Depth extends unknown[] = []> = Member extends { '~route': true }
  ? Member
  : Member extends NotAGroup
    ? never
    : Member extends object
      ? Depth['length'] extends 8
        ? never
        : RoutesIn<Member[keyof Member], [...Depth, 0]>
      : never

/** `Key`, if `Member` is a route or a group with a route somewhere inside. */
export type RouteKey<Key, Member> = Member extends { '~route': true }
  ? Key
  : [RoutesIn<Member>] extends [never]
    ? never
    : Key
