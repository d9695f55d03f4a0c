// Which file each schema goes into.
import { groupBy } from '../polyfills/group-by.ts'
import type { Component } from './components.ts'
import { wrapLines } from './wrap-lines.ts'

const MOST_LINES = 1000

const linesOf = (components: Component[]) =>
  components.reduce((lines, { code }) => lines + wrapLines(code).split('\n').length, 0)

/** Components come after those that they refer to, so a list can be cut anywhere but inside a cycle. */
function cut(components: Component[]): Component[][] {
  const parts: Component[][] = [[]]
  const awaited = new Set<Component>()
  const ahead = new Set(components)
  let lines = 0
  for (const component of components) {
    if (lines + linesOf([component]) > MOST_LINES && lines && !awaited.size) {
      parts.push([])
      lines = 0
    }
    parts.at(-1)?.push(component)
    lines += linesOf([component])
    ahead.delete(component)
    awaited.delete(component)
    for (const used of component.uses) if (ahead.has(used)) awaited.add(used)
  }
  return parts
}

/**
 * One file while that is short. Otherwise, the schemas that only one file of routes uses get a file of their own.
 * `users` has the components that each file of routes reaches, by its name.
 */
export function schemaFiles(components: Component[], users: Map<string, Set<Component>>): Map<string, Component[]> {
  if (linesOf(components) <= MOST_LINES) return new Map(components.length ? [['schemas', components]] : [])
  const homeOf = (component: Component) => {
    const [only, other] = [...users].filter(([, used]) => used.has(component))
    return only && !other ? only[0] : 'shared'
  }
  // No file of routes has an underscore in its name.
  const named = [...groupBy(components, homeOf)].flatMap(([home, members]) =>
    cut(members).map((part, index) => [`schemas/${home}${index ? `_${index + 1}` : ''}`, part] as const),
  )
  return new Map(named)
}
