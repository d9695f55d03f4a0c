// In a query or form, the field `page[size]` and a field `size` inside `page` are written alike.
import { deref, type Linked } from '../../read-openapi/linked.ts'

const NESTED = /^([^[\]]+)\[([^[\]]+)\](.*)$/s

/** An object whose bracketed names are nested, where the other version has them so. */
export function nestedLike(given: Linked, other: Linked): Linked {
  const schema = deref(given)
  const { properties = {}, required = [] } = schema
  if (!Object.keys(properties).some((name) => name.includes('['))) return given
  const theirs = deref(other).properties ?? {}
  const parents = new Map<string, Linked & { properties: Record<string, Linked>; required: string[] }>()
  const flat = Object.entries(properties).filter(([name, field]) => {
    const [, parent = '', key = '', more = ''] = NESTED.exec(name) ?? []
    if (!Object.hasOwn(theirs, parent) || Object.hasOwn(properties, parent) || Object.hasOwn(theirs, name)) return true
    // An absent object that is read as an empty one holds what absent fields do.
    const isBlank = deref(theirs[parent] as Linked)['x-routelock']?.default === '{}'
    const nested = parents.get(parent) ?? {
      type: 'object',
      properties: {},
      required: [],
      ...(isBlank && { 'x-routelock': { default: '{}' } }),
    }
    parents.set(parent, nested)
    nested.properties[key + more] = field
    if (required.includes(name)) nested.required.push(key + more)
    return false
  })
  if (!parents.size) return given
  const nested = [...parents].map(([name, parent]) => [name, nestedLike(parent, theirs[name] as Linked)] as const)
  const kept = new Set(flat.map(([name]) => name))
  return {
    ...schema,
    properties: Object.fromEntries([...flat, ...nested]),
    required: [
      ...required.filter((name) => kept.has(name)),
      ...nested.flatMap(([name, parent]) => (parent.required?.length ? name : [])),
    ].sort(),
  }
}
