// The routes and components of a document at one date, and which of them differ from another date's.
import { isDeepStrictEqual } from 'node:util'
import { withoutNames } from '@routelock/contracts/internal-http'
import { WEBHOOK, webhookNameOf } from '../read-openapi/webhooks.ts'

/** The parts of a document that can differ between dates. */
export interface Forms {
  /** With the webhooks, each under what stands for its path. */
  paths: Record<string, object>
  components: { schemas: Record<string, unknown>; securitySchemes?: Record<string, unknown> }
}

export function formsOf({ paths, webhooks, components }: Record<string, unknown>): Forms {
  const sent = Object.entries(Object(webhooks)).map(([name, item]) => [WEBHOOK + name, item])
  return { paths: { ...Object(paths), ...Object.fromEntries(sent) }, components } as Forms
}

/** The `paths` and `webhooks` of a document that has these members of `Forms['paths']`. */
export function itemsOf(items: [path: string, item: object][]): { paths: object; webhooks: object } {
  const named = items.map(([path, item]) => ({ path, item, name: webhookNameOf({ path }) }))
  return {
    paths: Object.fromEntries(named.flatMap(({ path, item, name }) => (name === undefined ? [[path, item]] : []))),
    webhooks: Object.fromEntries(named.flatMap(({ item, name }) => (name === undefined ? [] : [[name, item]]))),
  }
}

/** Routes whose paths have one shape are listed under one spelling, so they are described together. */
export const shapeOf = (path: string): string => withoutNames(path.replace(/[?#].*/s, ''))

const references = new WeakMap<object, string[]>()

function namesIn(part: unknown): string[] {
  if (typeof part !== 'object' || !part) return []
  if (!references.has(part)) {
    const found = JSON.stringify(part).matchAll(/"\$ref":"#\/components\/schemas\/([\w.-]+)"/g)
    references.set(part, [...new Set(Array.from(found, ([, name]) => name as string))])
  }
  return references.get(part) as string[]
}

/** The shapes of the paths that are not the same in both, or that use a component which is not. */
export function changedShapes(later: Forms, earlier: Forms): Set<string> {
  const schemas = Object.entries(earlier.components.schemas)
  const changed = new Set(
    schemas.flatMap(([name, schema]) => (isDeepStrictEqual(schema, later.components.schemas[name]) ? [] : name)),
  )
  for (const name of changed)
    for (const [user, schema] of schemas) if (namesIn(schema).includes(name)) changed.add(user)
  const isChanged = (path: string) =>
    later.paths[path] !== earlier.paths[path] ||
    (changed.size > 0 && namesIn(earlier.paths[path]).some((name) => changed.has(name)))
  return new Set(
    Object.keys({ ...later.paths, ...earlier.paths })
      .filter(isChanged)
      .map(shapeOf),
  )
}
