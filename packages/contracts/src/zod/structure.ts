// Questions about a declared schema as a whole.

import { type Child, childrenOf, contains, fieldsOf } from './children.ts'
import { checksOf, type Def, defOf, givenShapeOf, type Node, tagsOf, unwrap, valuesOf } from './node.ts'

export const isPreprocess = ({ in: from }: Def): boolean => !!from && defOf(from).type === 'transform'

export const isUnknown = (node: Node): boolean => /^(unknown|any)$/.test(defOf(node).type)

/** The schema directly under a wrapper or pipe, on the wire's side. */
export function inside(node: Node): Node | undefined {
  const def = defOf(node)
  return unwrap(node) ?? (isPreprocess(def) ? def.out : def.in)
}

/** The schema under all wrappers. */
export function coreOf(node: Node): Node {
  const inner = inside(node)
  return inner ? coreOf(inner) : node
}

/** The two sides of a pipe or codec. */
export const halvesOf = (pipe: Node): { from: Node; to: Node } => ({
  from: defOf(pipe).in as Node,
  to: defOf(pipe).out as Node,
})

/** The schema of an array's items. */
export const elementOf = (node: Node): Node | undefined => defOf(node).element

/** Whether an array is marked by `commaSeparated`. */
export const hasCommas = (node: Node): boolean => !!defOf(node).commas

/** The keys of a record that has each of them, as one with an enum for its key does. */
export function requiredKeysOf(node: Node): unknown[] | undefined {
  const { keyType, partial } = defOf(node)
  return keyType && !partial ? valuesOf(keyType) : undefined
}

/** The type to which a schema coerces a sender's value, if it does. */
export function coercionOf(node: Node): string | undefined {
  const { coerce, type, in: from } = defOf(node)
  const inner = unwrap(node) ?? from
  return inner ? coercionOf(inner) : coerce ? type : undefined
}

/** Whether a schema, or one under its wrappers, is marked by `asJson`. */
export function isJsonText(node: Node): boolean {
  const inner = inside(node)
  return !!defOf(node).jsonRule || (!!inner && isJsonText(inner))
}

/** The declared fields of an object, or of an intersection of objects. */
export function shapeOf(node: Node): Record<string, Node> | undefined {
  const { left, right, shape } = defOf(coreOf(node))
  return left && right ? { ...shapeOf(left), ...shapeOf(right) } : shape
}

/** The objects and records that a schema is made of, through unions and intersections. */
export function alternativesOf(node: Node): Node[] {
  const core = coreOf(node)
  const { left, right, options } = defOf(core)
  return (left && right ? [left, right] : options)?.flatMap(alternativesOf) ?? [core]
}

/** Whether an object or record takes keys that it does not name. */
export function takesAnyKey(node: Node): boolean {
  const { catchall, keyType } = defOf(node)
  return !!keyType || (!!catchall && defOf(catchall).type !== 'never')
}

/** Whether a record lets the keys that it refuses through, unchecked. */
export const isLooseRecord = (record: Node): boolean => defOf(record).mode === 'loose'

/** Whether a value has the tag of this member. In a union without a discriminator, none has. */
export function answersToTag(union: Node, member: Node, value: unknown): boolean {
  const { discriminator } = defOf(union)
  return discriminator !== undefined && tagsOf(member, discriminator).includes(Object(value)[discriminator])
}

/** Whether a schema lets every value in, as the first half of a preprocess does. */
export function takesAnything(node: Node): boolean {
  const def = defOf(node)
  if (def.in && def.out) return !def.reverseTransform && takesAnything(def.in) && takesAnything(def.out)
  const inner = unwrap(node)
  return inner ? takesAnything(inner) : isUnknown(node) || def.type === 'transform'
}

const TAKE_UNDEFINED = new Set(['unknown', 'any', 'custom', 'void'])

/** Whether `undefined` may be a valid value, even if the field must be present. */
export function mayTakeUndefined(node: Node): boolean {
  const def = defOf(node)
  if (def.type === 'nonoptional') return false
  if (TAKE_UNDEFINED.has(def.type) || valuesOf(node)?.includes(undefined)) return true
  return [def.options ?? inside(node) ?? def.left ?? []].flat().some(mayTakeUndefined)
}

/** The children that say what travels: of a pipe, only one half. */
export const childrenOnWire = (node: Node): Child[] =>
  childrenOf(node).filter(([child]) => !defOf(node).in || child === inside(node))

const HOLD_KEYS = new Set(['object', 'record', 'unknown', 'any', 'custom', 'transform'])

const isEmptyObject = (node: Node) => defOf(node).shape && !fieldsOf(node).length && !takesAnyKey(node)

/** Whether an object with keys may be part of what a schema takes. */
export const mayHoldKeys = (root: Node): boolean =>
  contains(
    root,
    (node) => (HOLD_KEYS.has(defOf(node).type) && !isEmptyObject(node)) || isPreprocess(defOf(node)),
    childrenOnWire,
  )

/** Whether parsing may run user code, which may return a promise. */
export const hasCode = (root: Node): boolean =>
  contains(
    root,
    (node) =>
      /^(pipe|transform|custom)$/.test(defOf(node).type) ||
      checksOf(node).some(({ check }) => /^(custom|propert)/.test(check)),
  )

const SCALARS = new Set(['string', 'number', 'boolean', 'bigint', 'date', 'enum', 'literal', 'null', 'never'])
const WRAPPERS = new Set(['optional', 'nullable', 'default', 'readonly'])

/**
 * A quick test for what most schemas are: scalars in objects and arrays, at most `depth` deep, with no marks, no default
 * under an `optional`, and no code but on the scalars. Walks that look for anything else can skip such a schema, which
 * spares a server's start most of its time.
 */
export function isOrdinary(node: Node, depth: number = 6, isOptional = false): boolean {
  const def = node._zod.def
  const { type } = def
  if (def.jsonRule || def.marks) return false
  if (SCALARS.has(type)) return true
  if (depth === 0 || def.checks?.length || (isOptional && type === 'default')) return false
  if (WRAPPERS.has(type)) return isOrdinary(def.innerType as Node, depth, isOptional || type === 'optional')
  if (type === 'array') return isOrdinary(def.element as Node, depth - 1)
  if (type !== 'object' || def.catchall) return false
  for (const field of Object.values(givenShapeOf(node) as object)) if (!isOrdinary(field, depth - 1)) return false
  return true
}

/** The values of an enum, a literal or a union of those. Any other schema, or one with code, has none. */
export function listedIn(node: Node): unknown[] {
  const { type, options, checks } = defOf(node)
  if (type === 'enum' || type === 'literal') return valuesOf(node) as unknown[]
  return checks?.length || type === 'catch' ? [] : [options ?? unwrap(node) ?? []].flat().flatMap(listedIn)
}
