// Schemas that do not say what their values are made of, so the receiver cannot convert anything back.
import { isContainer } from '../../plain-data.ts'
import { anything, chain, optional, promptTransform } from '../../zod/build.ts'
import { collectionOf } from '../../zod/containers.ts'
import { checksOf, defOf, type Node, type Step } from '../../zod/node.ts'
import { checkedByReceiver } from '../read-back.ts'
import { isOnWire, isText, keep, type Mode, type Rule, unwritable, type Walk } from '../rule.ts'
import { sheltering } from '../shelter.ts'
import { writeScalar } from './scalars.ts'

const CHANGED = 'This value would not arrive as it is: give it a schema of its own'

function survivesJson(value: unknown): boolean {
  if (Array.isArray(value)) return [...value].every((item) => item !== undefined && survivesJson(item))
  if (isContainer(value)) return Object.values(value).every(survivesJson)
  return value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

function survives(value: unknown, mode: Mode): boolean {
  if (isText(mode))
    return value === undefined || typeof value === 'string' || (mode.place === 'multipart' && value instanceof Blob)
  try {
    return survivesJson(value)
  } catch {
    // A cycle has overflowed the stack.
    return false
  }
}

const isScalar = (value: unknown) => value instanceof Date || (value != null && Object(value) !== value)

const writeUnchanged =
  (mode: Mode): Step =>
  (value, payload) => {
    if (survives(value, mode)) return value
    return mode.draft && isScalar(value) ? writeScalar(value) : unwritable(payload, CHANGED).value
  }

/** JSON would write these as `null` or `{}`, and so lose what they hold. */
function keepingContent(_: string, value: unknown): unknown {
  const isLost = value instanceof Map || value instanceof Set || (typeof value === 'number' && !Number.isFinite(value))
  if (isLost) throw new TypeError(CHANGED)
  return value
}

/** A value of unknown type promises nothing, so it travels as `JSON.stringify` writes it. */
export function writeUnknown(mode: Mode): Step {
  const write = writeUnchanged(mode)
  return (value, payload) => {
    if (survives(value, mode)) return value
    try {
      const text = JSON.stringify(value, keepingContent)
      return write(text && JSON.parse(text), payload)
    } catch {
      return write(value, payload)
    }
  }
}

const unchanged = (node: Node, walk: Walk) => (isOnWire(walk) ? chain(node, writeUnchanged(walk)) : node)

/** A value travels only if it arrives as it is, since its type promises that much. */
export const undescribed: Rule = { sending: unchanged, receiving: keep }

export const unknown: Rule = {
  sending(node, walk) {
    if (!isOnWire(walk)) return node
    const sender = chain(anything, writeUnknown(walk))
    return checksOf(node).length ? checkedByReceiver(sender, node, walk) : sender
  },
  receiving: sheltering,
}

/** Its input travels, and its code runs on the receiver. */
export const transform: Rule = {
  sending: (_, walk) => unchanged(optional(anything), walk),
  receiving: (node, walk) => sheltering(promptTransform(node), walk),
}

function withMembers(node: Node, walk: Walk): Node {
  const { keyType, valueType } = defOf(node)
  return collectionOf(node, keyType && walk.derive(keyType, '*'), walk.derive(valueType as Node, '*'))
}

/** Maps and sets have no wire form, but may be what a codec decodes to. */
export const collection: Rule = {
  sending: (node, walk) => unchanged(withMembers(node, walk), walk),
  receiving: withMembers,
}
