// The `data` of one event: JSON, or plain text where the stream declares that.
import { cannotWrite } from '../issue.ts'
import { andThen, firstFound, type MaybePromise } from '../maybe-promise.ts'
import { isWellFormed } from '../wire/http/fields.ts'
import type { Convert } from '../wire/parse.ts'
import type { Schema } from '../zod/schema.ts'
import { attempt, containerIn } from './text-or-json.ts'

/** It stands for every event that has no schema of its own. */
const ANY_EVENT = '*'

/** The key under which an event is declared, if it is. */
export const declaredEvent = (events: Record<string, Schema>, event: string): string | undefined =>
  Object.hasOwn(events, event) ? event : Object.hasOwn(events, ANY_EVENT) ? ANY_EVENT : undefined

export function writeText(wire: unknown, schema: Schema | undefined, toWire: Convert): MaybePromise<string> {
  if (typeof wire !== 'string') return JSON.stringify(wire) ?? ''
  if (wire.includes('\r') || !isWellFormed(wire))
    throw cannotWrite('body', 'The text of an event is well-formed, and has no carriage return', ['data'])
  const isTaken = (value: unknown) => schema && attempt(toWire, schema, value)
  return andThen(firstFound(containerIn(wire), isTaken), (mistaken) => {
    if (mistaken) throw cannotWrite('body', 'This text would be read as JSON', ['data'])
    return wire
  })
}
