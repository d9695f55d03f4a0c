// The schemas directly inside another. Walkers ask here, so none has to know where a kind of schema keeps them.
import { defOf, type Node, unwrap } from './node.ts'

/** The fields of a definition that hold schemas, outermost first. */
const ROLES = [
  'innerType',
  'in',
  'out',
  'shape',
  'items',
  'element',
  'rest',
  'catchall',
  'keyType',
  'valueType',
  'options',
  'left',
  'right',
] as const

/** What a child is to its parent. The content of a `z.lazy` is its `innerType`. */
export type Role = (typeof ROLES)[number]

/**
 * `key` leads from the parent's value to the child's: a field's name, a tuple's index, or `*` for any other member.
 * A child that reads the same value as its parent, as under a wrapper, pipe, union or intersection, has none.
 */
export type Child = [node: Node, key: string | undefined, role: Role]

export function childrenOf(node: Node): Child[] {
  const children: Child[] = []
  for (const role of ROLES) {
    const held = role === 'innerType' ? unwrap(node) : defOf(node)[role]
    if (!held) continue
    if (role === 'shape' || Array.isArray(held))
      for (const [key, child] of Object.entries(held))
        children.push([child, role === 'options' ? undefined : key, role])
    else children.push([held as Node, /^(in|out|left|right)/.test(role) ? undefined : '*', role])
  }
  return children
}

/** The children that read the same value as their parent. */
export const onSameValue = (node: Node): Child[] => childrenOf(node).filter(([, key]) => key === undefined)

/** The schema of one member of an object, record or list. It does not look through wrappers or unions. */
export function memberAt(node: Node, key: string | number): Node | undefined {
  const { shape, items, element, rest, catchall, valueType } = defOf(node)
  return (shape && Object.hasOwn(shape, key) ? shape[key] : items?.[+key]) ?? element ?? rest ?? catchall ?? valueType
}

/** The fields that an object declares. Any other schema has none. */
export const fieldsOf = (node: Node): [key: string, field: Node][] => Object.entries(defOf(node).shape ?? {})

/** Whether a test holds for a schema or one inside it. Each is tried once, outermost first, until one passes. */
export function contains(
  root: Node,
  test: (node: Node, path: string[]) => unknown,
  below: (node: Node) => Child[] = childrenOf,
): boolean {
  const seen = new Set<Node>()
  function search(node: Node, path: string[]): boolean {
    if (!node || seen.has(node)) return false
    seen.add(node)
    if (test(node, path)) return true
    for (const [child, key] of below(node)) if (search(child, key ? [...path, key] : path)) return true
    return false
  }
  return search(root, [])
}
