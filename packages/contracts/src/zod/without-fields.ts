import { rebuild } from './build.ts'
import { fieldsOf } from './children.ts'
import { defOf, type Node, nodeOf } from './node.ts'
import { mapChildren } from './rewrite.ts'
import type { Schema } from './schema.ts'
import { alternativesOf, inside } from './structure.ts'

/** A schema of a query or of headers without some fields. Code that would see the whole value goes too, as it may need them. */
export function withoutFields(schema: Schema, isLeftOut: (name: string) => boolean): Node {
  const node = nodeOf(schema)
  if (!alternativesOf(node).some((own) => fieldsOf(own).some(([name]) => isLeftOut(name)))) return node
  if (defOf(node).in) return withoutFields(inside(node) as Node, isLeftOut)
  if (!defOf(node).shape)
    return rebuild(
      mapChildren(node, (child) => withoutFields(child, isLeftOut)),
      { checks: [] },
    )
  return rebuild(node, { shape: Object.fromEntries(fieldsOf(node).filter(([name]) => !isLeftOut(name))), checks: [] })
}
