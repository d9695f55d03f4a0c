import { before, chain } from '../../zod/build.ts'
import { type Node, valuesOf } from '../../zod/node.ts'
import { type Mode, type Rule, unwritable } from '../rule.ts'
import { listedReader, writeListed } from '../text/spelling.ts'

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
