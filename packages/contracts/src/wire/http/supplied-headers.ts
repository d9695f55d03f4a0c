import { optional, rebuild } from '../../zod/build.ts'
import { fieldsOf } from '../../zod/children.ts'
import { kindOf } from '../../zod/kinds.ts'
import { type Node, nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { halvesOf } from '../../zod/structure.ts'

const cache = new WeakMap<Schema, Map<string, Node>>()

function relax(node: Node, names: string[]): Node {
  if (kindOf(node) === 'pipe') return relax(halvesOf(node).from, names)
  if (kindOf(node) !== 'object') return node
  const fields = fieldsOf(node).map(([key, field]) => [
    key,
    names.includes(key.toLowerCase()) ? optional(field) : field,
  ])
  return rebuild(node, { shape: Object.fromEntries(fields), checks: [] })
}

/** A headers schema in which some names are optional. Rules across fields are left to the receiver. */
export function leavingOut(schema: Schema, names: readonly string[]): Schema {
  const key = `${names}`.toLowerCase()
  const known = cache.get(schema) ?? new Map<string, Node>()
  if (!known.has(key)) cache.set(schema, known.set(key, relax(nodeOf(schema), key.split(','))))
  return known.get(key) as Node
}
