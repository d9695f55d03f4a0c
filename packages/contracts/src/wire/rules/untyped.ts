// How a value travels whose schema does not say what it is made of.
import { isContainer } from '../../plain-data.ts'
import type { Step } from '../../zod/node.ts'
import { isText, type Mode, unwritable } from '../rule.ts'
import { writeScalar } from '../text/spelling.ts'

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

export const writeUnchanged =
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
