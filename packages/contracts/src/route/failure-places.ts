import { compiledWireOf } from '../caller/route-wire.ts'
import type { ValidationIssue } from '../issue.ts'
import { contains, fieldsOf } from '../zod/children.ts'
import { prepareRoute } from './prepare.ts'
import type { Route } from './route.ts'
import { schemasOf } from './schemas-of.ts'

const MOST_PLACES = 10

const known = new WeakMap<Route, Set<string>>()

function declaredKeys(route: Route): Set<string> {
  const keys = new Set(['cookie'])
  for (const { schema } of schemasOf(prepareRoute(route)))
    contains(schema, (node) => {
      for (const [key] of fieldsOf(node)) keys.add(key)
    })
  return keys
}

/** Where issues are, such as `body.tags.*.name`. A key that the contract does not name is the sender's data, and is hidden. */
export function placesOf(route: Route, issues: readonly ValidationIssue[]): string[] {
  const declares = compiledWireOf(route)?.declares
  const keys = declares ? undefined : (known.get(route) ?? declaredKeys(route))
  if (keys) known.set(route, keys)
  const shown = (key: unknown) => (declares?.(key) || keys?.has(key as string) ? key : '*')
  const partOf = (issue: ValidationIssue) => (/^(params|query|headers|body)$/.test(issue?.in) ? issue.in : '*')
  // A client gets the issues of a refusal from the server, and has not checked their shape.
  const places = issues.map((issue) => [partOf(issue), ...[issue?.path ?? []].flat().map(shown)].join('.'))
  return [...new Set(places)].slice(0, MOST_PLACES)
}
