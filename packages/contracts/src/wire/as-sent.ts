import { optional, rebuild } from '../zod/build.ts'
import { checksOf, defOf, type Node } from '../zod/node.ts'
import { inside } from '../zod/structure.ts'
import type { Exception } from './derive.ts'
import { type Convert, converter, deriver } from './parse.ts'

const RECEIVERS_CHECKS = new Set(['custom', 'overwrite'])

const stopShort: Exception = (node, walk) => {
  const { type, reverseTransform, checks } = defOf(node)
  if (type === 'catch' || (type === 'pipe' && !reverseTransform)) return walk.derive(inside(node) as Node)
  if (type === 'default' || type === 'prefault') return optional(walk.derive(inside(node) as Node))
  const kept = checks?.filter((_, index) => !RECEIVERS_CHECKS.has(checksOf(node)[index]?.check as string))
  return kept?.length === checks?.length ? undefined : walk.derive(rebuild(node, { checks: kept }))
}

/** Reads a wire form as the receiver does, but stops short of all that a sender would not have applied. */
export const readAsSent: Convert = /* @__PURE__ */ converter(/* @__PURE__ */ deriver(stopShort), false)
