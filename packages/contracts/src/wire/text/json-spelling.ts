// One value as JSON text, where all around it is text.
import { isContainer } from '../../plain-data.ts'
import type { Step } from '../../zod/node.ts'
import { refuse } from '../../zod/run.ts'
import type { Place } from '../rule.ts'

const MOST_DEPTH = 128

const isTooDeep = (value: unknown, depth = 1): boolean =>
  isContainer(value) && (depth > MOST_DEPTH || Object.values(value).some((member) => isTooDeep(member, depth + 1)))

/** A header holds no more than Latin-1, so there all beyond ASCII is escaped. */
const toAscii = (text: string) =>
  text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** With `mayBeString`, text that is not JSON stands for itself, as ts-rest's clients send a string. */
export const readJsonText =
  (mayBeString: boolean): Step =>
  (text, payload) => {
    if (text === undefined) return text
    try {
      const value = JSON.parse(typeof text === 'string' ? text : '')
      return isTooDeep(value)
        ? refuse(payload, `The JSON is nested more than ${MOST_DEPTH} deep`, { code: 'too_deep' }).value
        : value
    } catch {
      if (mayBeString && typeof text === 'string') return text
      return refuse(payload, 'Expected one value, as JSON text', { code: 'invalid_type' }).value
    }
  }

export function writeJsonText(wire: unknown, place: Place): string | undefined {
  const text = JSON.stringify(wire)
  return text && place === 'headers' ? toAscii(text) : text
}
