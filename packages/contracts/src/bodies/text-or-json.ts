// Text that its schema may take as it is, or as the JSON that it spells.
import { issuesOf } from '../issue.ts'
import { andThen, firstFound, type MaybePromise } from '../maybe-promise.ts'
import type { Convert } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'

/** Gives nothing if the schema refuses the value. */
export function attempt(convert: Convert, schema: Schema, value: unknown): MaybePromise<[unknown] | undefined> {
  function passOver(thrown: unknown): undefined {
    if (!issuesOf(thrown)) throw thrown
  }
  try {
    const result = andThen(convert(schema, 'json', value), (converted): [unknown] => [converted])
    return result instanceof Promise ? result.catch(passOver) : result
  } catch (thrown) {
    return passOver(thrown)
  }
}

/** The JSON that some text is, in a list of one or none. */
function jsonIn(text: string): unknown[] {
  try {
    return [JSON.parse(text)]
  } catch {
    return []
  }
}

export const jsonOrText = (text: string): unknown => [...jsonIn(text), text][0]

export const containerIn = (text: string): unknown[] => (/^\s*[[{]/.test(text) ? jsonIn(text) : [])

/** Plain text is itself, unless its schema takes the object or list that it spells, or takes no text. */
export function readText(text: string, schema: Schema, fromWire: Convert): unknown {
  const read = (value: unknown) => attempt(fromWire, schema, value)
  return andThen(firstFound([...containerIn(text), text], read), (found) =>
    found ? found[0] : fromWire(schema, 'json', jsonOrText(text)),
  )
}
