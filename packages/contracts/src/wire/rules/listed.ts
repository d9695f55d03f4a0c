import { before, chain } from '../../zod/build.ts'
import { type Node, valuesOf } from '../../zod/node.ts'
import { isOnWire, isText, type Mode, type Rule, unwritable } from '../rule.ts'
import { readBoolean } from './scalars.ts'

/** The wire form of one listed value. */
export function writeListed(value: unknown, mode: Mode): unknown {
  const isSpelled = isText(mode) ? value != null : isOnWire(mode) && typeof value === 'bigint'
  return isSpelled ? String(value) : value
}

/** Makes a function that finds the value that a wire form stands for. Of two that are written alike, it is the first. */
export function listedReader(values: unknown[], mode: Mode): (wire: unknown) => unknown {
  const byWire = new Map([...values].reverse().map((value) => [writeListed(value, mode), value]))
  return (wire) => {
    if (byWire.has(wire)) return byWire.get(wire)
    const flag = isText(mode) && typeof wire === 'string' ? readBoolean(wire, mode) : undefined
    return flag !== undefined && values.includes(flag) ? flag : wire
  }
}

const needsSpelling = (values: unknown[], mode: Mode) => values.some((value) => writeListed(value, mode) !== value)

/** JSON has no spelling for NaN and the infinities. */
const isBeyondJson = (value: unknown, { place }: Mode) =>
  place === 'json' && typeof value === 'number' && !Number.isFinite(value)

const listOf = (node: Node) => valuesOf(node) ?? []

/** Literals and enums. */
export const listed: Rule = {
  sending(node, walk) {
    const values = listOf(node)
    if (!needsSpelling(values, walk) && !values.some((value) => isBeyondJson(value, walk))) return node
    const read = listedReader(values, walk)
    return chain(node, (value, payload) => {
      const wire = writeListed(value, walk)
      const isMistaken = !walk.draft && ![read(wire)].includes(value)
      if (isMistaken || isBeyondJson(value, walk)) unwritable(payload)
      return wire
    })
  },
  receiving: (node, walk) =>
    needsSpelling(listOf(node), walk) ? before(listedReader(listOf(node), walk), node) : node,
}
