import { globalRegistry } from 'zod/v4/core'
import { optional, rebuild } from './build.ts'
import { fieldsOf } from './children.ts'
import { defOf, type Node, nodeOf } from './node.ts'
import { mapChildren } from './rewrite.ts'
import type { Schema } from './schema.ts'
import { alternativesOf, inside } from './structure.ts'

function without(node: Node, isLeftOut: (name: string) => boolean): Node {
  const { type, shape } = defOf(node)
  const inner = (child: Node | undefined) => withoutFields(child as Node, isLeftOut)
  if (type === 'pipe') return inner(inside(node))
  if (/^(default|prefault|catch)$/.test(type)) return optional(inner(inside(node)))
  if (!shape) return rebuild(mapChildren(node, inner), { checks: [] })
  return rebuild(node, { shape: Object.fromEntries(fieldsOf(node).filter(([name]) => !isLeftOut(name))), checks: [] })
}

/** A schema of a query or of headers without some fields. Code, defaults and examples for the whole may hold them, and go too. */
export function withoutFields(schema: Schema, isLeftOut: (name: string) => boolean): Node {
  const node = nodeOf(schema)
  if (!alternativesOf(node).some((own) => fieldsOf(own).some(([name]) => isLeftOut(name)))) return node
  const copy = without(node, isLeftOut)
  const { description } = globalRegistry.get(node as never) ?? {}
  if (description) globalRegistry.add(copy as never, { description })
  return copy
}
