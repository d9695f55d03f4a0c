// The versions of a whole API.
import type { CheckedRoute, PreparedRoute } from '../route/prepared-route.ts'
import { isSchema, nodeOf } from '../zod/node.ts'
import { shapeOf } from '../zod/structure.ts'
import { API_VERSION, inOrder } from './dates.ts'
import type { Version } from './version.ts'

const isVersion = (value: unknown): value is Version => typeof value === 'object' && !!value && '~historyOf' in value

/** The versions that stand in a tree of routes, as a module exports them. One may have no marks. */
export function versionsIn(group: unknown, parents: unknown[] = []): Version[] {
  if (isVersion(group)) return [group]
  if (typeof group !== 'object' || !group || parents.includes(group)) return []
  if (Array.isArray(group)) return group.filter(isVersion)
  if (isSchema(group) || '~route' in group || '~shared' in group) return []
  const ancestors = [...parents, group]
  return [...Object.values(group), Object(group)['~versions']].flatMap((member) => versionsIn(member, ancestors))
}

/** Every version of an API, oldest first. */
export const versionsOf = (exported: readonly Version[], routes: readonly { prepared: PreparedRoute }[]): Version[] =>
  inOrder([...exported, ...routes.flatMap(({ prepared }) => prepared.history?.versions ?? [])])

/** Throws if a route of an API with versions has a use of its own for the name that says a caller's date. */
export function expectVersionNameFree({ route, template }: CheckedRoute, name: string): void {
  const namesIn = (part: 'query' | 'headers') => Object.keys((route[part] && shapeOf(nodeOf(route[part]))) ?? {})
  const field =
    ((namesIn('query').includes(API_VERSION) || /[?&]api-version\b(?!-)/.test(route.pathSuffix ?? '')) && 'query') ||
    (namesIn('headers').some((name) => name.toLowerCase() === API_VERSION) && 'headers')
  if (field)
    throw new Error(
      `Route ${name}, ${route.method} ${template.text}: ${field} declares ${API_VERSION}, which an API with versions keeps for the caller's date`,
    )
}
