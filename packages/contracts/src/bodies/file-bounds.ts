// How large a file in a multipart body may be, as far as its schema says so without running any code.
import { keysOfName } from '../wire/text/field-schemas.ts'
import { childrenOf, memberAt } from '../zod/children.ts'
import { declaredChecks } from '../zod/inspect.ts'
import { kindOf } from '../zod/kinds.ts'
import { type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { alternativesOf, elementOf, inside } from '../zod/structure.ts'

export interface FileBounds {
  /** The `z.file()` that says `size`. */
  file: Node
  size: number
  /** How many files a list may have. It is not set for a single file. */
  count?: number | undefined
}

function mostOf(node: Node, measure: 'size' | 'length'): number {
  const bounds = declaredChecks(node).map(({ def }) => {
    if (def.check === `max_${measure}`) return Object(def).maximum
    return def.check === `${measure}_equals` ? Object(def)[measure] : Infinity
  })
  return Math.min(...bounds)
}

function boundsAt(node: Node, keys: string[]): FileBounds | undefined {
  const [key, ...rest] = keys
  switch (kindOf(node)) {
    case 'file':
      return key === undefined ? { file: node, size: mostOf(node, 'size') } : undefined
    // A larger file may pass a `catch`, and a preprocess, which is the first half of a pipe.
    case 'catch':
      return
    case 'pipe':
    case 'codec':
      return boundsAt(childrenOf(node)[0]?.[0] as Node, keys)
    case 'union':
    case 'taggedUnion': {
      const members = childrenOf(node).map(([member]) => boundsAt(member, keys))
      if (members.includes(undefined)) return
      const [largest] = (members as FileBounds[]).sort((a, b) => b.size - a.size)
      return largest && { ...largest, count: largest.count && Infinity }
    }
    case 'array':
      if (key === undefined) {
        const item = boundsAt(elementOf(node) as Node, [])
        return item && { ...item, count: mostOf(node, 'length') }
      }
  }
  const inner = inside(node)
  if (inner) return boundsAt(inner, keys)
  const member = key !== undefined && memberAt(node, key)
  return member ? boundsAt(member, rest) : undefined
}

/** The bounds of the files that are sent under a name, with that name's place in the body. */
export function fileBounds(schema: Schema, name: string): (FileBounds & { path: string[] }) | undefined {
  const path = keysOfName(alternativesOf(nodeOf(schema)), name)
  const bounds = boundsAt(nodeOf(schema), path)
  return bounds && { ...bounds, path }
}
