// How many values a wire form grows to. `{}` takes two bytes, and its schema may fill in any number of defaults.
import { isContainer } from '../../plain-data.ts'
import { childrenOf, contains, fieldsOf, memberAt, onSameValue } from '../../zod/children.ts'
import { absenceOf, type Node, nodeOf, typeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { isJsonText, requiredKeysOf } from '../../zod/structure.ts'

/** The keys that are filled in if they are absent, each with the number of values that it then has. */
type Filling = [key: string, values: number][]

/** The schemas that may read one value, and the defaults that they fill in. */
interface Expansion {
  readers: Node[]
  fillings: Filling[]
  /** Only one member of a union reads a value, and all the parts of anything else do. */
  isUnion: boolean
  isJsonText: boolean
}

/** A schema's wrappers, halves, members and sides: all that read the very same value. */
function readersOf(node: Node): Node[] {
  const readers: Node[] = []
  contains(node, (inner) => void readers.push(inner), onSameValue)
  return readers
}

/** A default is the user's code, and is not run here. It counts as one value, with the fields that its schema requires. */
function weightOf(field: Node, outer: Node[]): number {
  if (outer.includes(field) || outer.length > 3) return 1
  const present = readersOf(field)
    .flatMap(fieldsOf)
    .filter(([, inner]) => absenceOf(inner) !== 'kept')
  return present.reduce((sum, [, inner]) => sum + weightOf(inner, [...outer, field]), 1)
}

function fillingOf(node: Node): Filling {
  // A record with listed keys gets each of them, if only as `undefined`.
  const listed = requiredKeysOf(node)?.map(String)
  if (listed) return listed.map((key) => [key, weightOf(memberAt(node, key) as Node, [])])
  const filled = childrenOf(node).filter(([child, , role]) => /shape|items/.test(role) && absenceOf(child) === 'filled')
  return filled.map(([child, key]) => [`${key}`, weightOf(child, [])])
}

const expansions = new WeakMap<Node, Expansion>()

function expansionOf(node: Node): Expansion {
  let expansion = expansions.get(node)
  if (!expansion) {
    const readers = readersOf(node)
    const fillings = readers.map(fillingOf).filter((filling) => filling.length)
    const isUnion = readers.some((reader) => typeOf(reader) === 'union')
    expansion = { readers, fillings, isUnion, isJsonText: readers.some(isJsonText) }
    expansions.set(node, expansion)
  }
  return expansion
}

function filledIn({ fillings, isUnion }: Expansion, given: object): number {
  let total = 0
  for (const filling of fillings) {
    let own = 0
    for (const [key, values] of filling) if (!Object.hasOwn(given, key)) own += values
    total = isUnion ? Math.max(total, own) : total + own
  }
  return total
}

function expansionsAt(outer: Expansion[], key: string | number): Expansion[] {
  const found: Expansion[] = []
  for (const { readers } of outer)
    for (const reader of readers) {
      const member = memberAt(reader, key)
      if (member && !found.includes(expansionOf(member))) found.push(expansionOf(member))
    }
  return found
}

function fromText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** What is left of `room` after a value. It stops counting below zero, and at a depth that validation refuses. */
function roomAfter(given: unknown, readers: Expansion[], room: number, depth: number): number {
  const value = typeof given === 'string' && readers.some((reader) => reader.isJsonText) ? fromText(given) : given
  if (!isContainer(value) || depth < 0) return room - 1
  let left = room - 1 - readers.reduce((most, reader) => Math.max(most, filledIn(reader, value)), 0)
  const keys: Iterable<string | number> = Array.isArray(value) ? value.keys() : Object.keys(value)
  for (const key of keys) {
    if (left < 0) break
    const member = value[key]
    left = typeof member === 'number' ? left - 1 : roomAfter(member, expansionsAt(readers, key), left, depth - 1)
  }
  return left
}

const MOST_TEXT_DEPTH = 256

/**
 * Makes a test of whether a wire form has more values than a limit, once its defaults are filled in.
 * Given the size of its text, most need no look at all.
 */
export function expansionTest(
  schema: Schema,
  limits: { values: number; depth: number },
): (wire: unknown, bytes?: number) => boolean {
  let mostFilled = 0
  contains(nodeOf(schema), (node) => {
    mostFilled += fillingOf(node).reduce((sum, [, values]) => sum + values, 0)
  })
  // A value takes two bytes at least, with its comma.
  return (wire, bytes = Infinity) =>
    ((bytes + 1) / 2) * (1 + mostFilled) > limits.values &&
    roomAfter(wire, [expansionOf(nodeOf(schema))], limits.values, limits.depth + MOST_TEXT_DEPTH) < 0
}
