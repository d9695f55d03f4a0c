// An intersection that merges in linear time, and reports sides that disagree where zod's own throws.

import { andThen } from '../maybe-promise.ts'
import { OPAQUE, rebuild } from './build.ts'
import type { Node } from './node.ts'
import { parseWith } from './run.ts'
import { joinSides } from './sides.ts'

export function intersectionOf(node: Node, left: Node, right: Node): Node {
  return rebuild(node, { ...OPAQUE, left, right }, (payload, run) => {
    const input = payload.value
    return andThen(parseWith(left, input, run), (leftSide) =>
      andThen(parseWith(right, input, run), (rightSide) => joinSides(payload, leftSide, rightSide)),
    )
  })
}
