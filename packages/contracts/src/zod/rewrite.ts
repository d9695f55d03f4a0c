// Declared schemas made from other declared schemas.
import { globalRegistry } from 'zod/v4/core'
import { lazy, rebuild, rewrap } from './build.ts'
import { type Child, childrenOf } from './children.ts'
import type { Node } from './node.ts'

/**
 * A copy of a schema with each child replaced, or the same schema if none has changed. The copy keeps the checks and
 * the metadata, except the `id`, which names one schema only.
 */
export function mapChildren(node: Node, change: (...child: Child) => Node): Node {
  const children = childrenOf(node)
  const changed = children.map(([child, key, role]): Child => [change(child, key, role), key, role])
  if (changed.every(([child], index) => child === children[index]?.[0])) return node
  const copy = withChildren(node, changed)
  const { id: _, ...metadata } = globalRegistry.get(node as never) ?? {}
  if (Object.keys(metadata).length) globalRegistry.add(copy as never, metadata)
  return copy
}

function withChildren(node: Node, children: Child[]): Node {
  const fields: Record<string, unknown> = {}
  for (const role of new Set(children.map(([, , own]) => own))) {
    const held = children.filter(([, , own]) => own === role)
    const nodes = held.map(([child]) => child)
    if (role === 'innerType') return rewrap(node, nodes[0] as Node)
    if (role === 'shape') fields.shape = Object.fromEntries(held.map(([child, key]) => [key, child]))
    else fields[role] = role === 'items' || role === 'options' ? nodes : nodes[0]
  }
  return rebuild(node, fields)
}

/**
 * Lets `change` call itself on a recursive schema. It runs once for each schema, and one that is met inside itself
 * gives a `z.lazy` of the result. That counts as a change, so `change` should return early where it can.
 * @example const strip = rewriter((node) => (contains(node, isMarked) ? mapChildren(unmarked(node), strip) : node))
 */
export function rewriter(change: (node: Node) => Node): (node: Node) => Node {
  const results = new WeakMap<Node, Node | undefined>()
  return (node) => {
    if (!results.has(node)) results.set(node, undefined).set(node, change(node))
    return results.get(node) ?? lazy(() => results.get(node) as Node)
  }
}
