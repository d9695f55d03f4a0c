import { childrenOf } from '../zod/children.ts'
import { isSchema, nodeOf } from '../zod/node.ts'
import { checkRoute } from './check-route.ts'
import { prepareRoute } from './prepare.ts'
import type { CheckedRoute, PreparedRoute } from './prepared-route.ts'
import type { Route } from './route.ts'
import { screen } from './screen.ts'

const PARTS = ['params', 'query', 'headers', 'cookies', 'body', 'responses'] as const

/** What is inside a schema, a body kind or a table of responses, each with the name that it adds to a path. */
function partsOf(value: object): [name: string | undefined, part: unknown][] {
  if (isSchema(value))
    return childrenOf(nodeOf(value)).map(([child, key, role]) => [role === 'shape' ? key : undefined, child])
  return Object.entries(value).map(([key, part]) => ['kind' in value ? undefined : key, part])
}

function zod3In(value: unknown, path: string, seen: Set<unknown>, depth = 0): string | undefined {
  if (typeof value !== 'object' || !value || seen.has(value)) return
  // A getter may build a new schema for each level.
  if (depth > 64 || seen.size > 50_000) return
  seen.add(value)
  if ('_def' in value && !isSchema(value)) return path
  for (const [name, part] of partsOf(value)) {
    const found = zod3In(part, name === undefined ? path : `${path}.${name}`, seen, depth + 1)
    if (found) return found
  }
}

/** `checkRoute`, quicker for many routes and with a better error for a schema of zod 3. A client does without, to save bytes. */
export function checkOrExplain(route: Route, name: string): CheckedRoute {
  try {
    return checkRoute(route, name, screen)
  } catch (error) {
    const field = PARTS.map((part) => zod3In(route[part], part, new Set())).find(Boolean)
    if (!field) throw error
    const cause = new Error(`${field} must be a zod 4 schema, and is one of zod 3. Import zod 4 where it is defined.`)
    throw new Error(`Route ${name}: ${cause.message}`, { cause })
  }
}

export const prepareOrExplain = (route: Route, name: string): PreparedRoute =>
  prepareRoute(checkOrExplain(route, name).route)
