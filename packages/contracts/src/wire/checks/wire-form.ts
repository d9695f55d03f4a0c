import { contains } from '../../zod/children.ts'
import { classOf, type Node, typeOf } from '../../zod/node.ts'
import { childrenOnWire } from '../../zod/structure.ts'
import type { Place } from '../rule.ts'
import { ruleNameOf } from '../rules/rule-name.ts'

const IN_MEMORY_ONLY = new Set(['map', 'set', 'symbol', 'nan', 'function', 'promise', 'success'])

/** Whether a schema is `z.file()`, or a `z.instanceof` that means the same. */
export function isFileSchema(node: Node): boolean {
  const Class = classOf(node)
  return typeOf(node) === 'file' || (!!Class && (Class === globalThis.File || Class === globalThis.Blob))
}

function hasWireForm(node: Node, place: Place, depth: number): boolean {
  const type = typeOf(node)
  if (isFileSchema(node)) return place === 'multipart'
  if (classOf(node)) return classOf(node) === Date
  if (IN_MEMORY_ONLY.has(type)) return false
  if (place !== 'params' && place !== 'headers') return true
  // A param or a header is one value, or a list of them.
  if (type === 'array' || type === 'tuple') return depth <= 1
  return depth === 0 || (type !== 'object' && type !== 'record')
}

/** Throws if some part of a schema cannot travel in a place. `field` names the schema in its route. */
export function expectWireForm(root: Node, place: Place, field: string): void {
  const holdsJson = (node: Node) => place !== 'json' && ruleNameOf(node) === 'jsonText'
  const expectOne = (node: Node, path: string[]) => {
    const name = () => [field, ...path].join('.')
    if (holdsJson(node) && path.length) expectWireForm(node, 'json', name())
    else if (holdsJson(node) || !hasWireForm(node, place, path.length))
      throw new Error(`${name()} (${holdsJson(node) ? 'asJson' : typeOf(node)}) has no wire form here`)
  }
  try {
    contains(root, expectOne, (node) => (holdsJson(node) ? [] : childrenOnWire(node)))
  } catch (cause) {
    // Firefox has a class of its own for a stack overflow.
    if (!(cause instanceof RangeError) && (cause as Error).name !== 'InternalError') throw cause
    throw new Error(
      `${field} has no end: a recursive schema must refer to itself through a constant, and not build a new schema for each level`,
    )
  }
}
