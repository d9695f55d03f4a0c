// The fields of an object where the wire is text: what an absent or empty one means.

import { andThen, firstFound, type MaybePromise } from '../../maybe-promise.ts'
import { isPlainObject, isSame } from '../../plain-data.ts'
import { before } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { absenceOf, type Node, type Run, type Step, typeOf, unwrap } from '../../zod/node.ts'
import { parseWith } from '../../zod/run.ts'
import { coercionOf, coreOf } from '../../zod/structure.ts'
import { isFileSchema } from '../checks/wire-form.ts'
import { type Mode, RECEIVER, unwritable, type Walk } from '../rule.ts'
import { blank, mayBeUndefined } from '../rules/absence.ts'
import { tryOut } from '../rules/read-back.ts'
import { takesHttpDate } from './dates.ts'
import { losesEntry, writesNothing } from './empty.ts'

type Shape = Record<string, Node>

export function fieldMode(key: string, { place }: Mode): Partial<Mode> {
  if (place !== 'headers') return {}
  // Cookies hold commas, so they are repeated as in a query, and not joined.
  return key.toLowerCase() === 'set-cookie' ? { place: 'query' } : { httpDate: takesHttpDate(key) }
}

export function acceptsEmptyText(receiver: Node): boolean {
  const parsed = parseWith(receiver, '', { async: true })
  if (!(parsed instanceof Promise)) return !parsed.issues.length
  // Only text that passed the synchronous checks gets this far. The real parse reports what follows.
  parsed.catch(() => {})
  return true
}

export const isCheckbox = (field: Node, { place }: Mode): boolean =>
  (place === 'form' || place === 'multipart') && typeOf(coreOf(field)) === 'boolean'

/** What the receiver reads in place of an absent field. A browser leaves out a checkbox that is not ticked. */
export function valueIfAbsent(field: Node, mode: Mode): unknown {
  const empty = blank(field)
  return empty === undefined && isCheckbox(field, mode) && absenceOf(field) === 'refused' ? 'false' : empty
}

/** Reads one field as a browser's `<form>` writes it: an empty input is absent, and a ticked checkbox is `on`. */
function fieldReader(field: Node, receiver: Node, mode: Mode): (text: unknown) => unknown {
  const isBox = isCheckbox(field, mode)
  return (text) => {
    if (text === 'on' && isBox) return 'true'
    if (text !== undefined && (text !== '' || acceptsEmptyText(receiver))) return text
    return valueIfAbsent(field, mode)
  }
}

export function readTextFields(shape: Shape, receivers: Shape, mode: Mode): Step {
  const readers = Object.entries(shape).map(
    ([key, field]) => [key, fieldReader(field, receivers[key] as Node, mode)] as const,
  )
  return (wire) => {
    if (!isPlainObject(wire)) return wire
    const fields = Object.assign(Object.create(null), wire)
    for (const [key, read] of readers) {
      fields[key] = read(fields[key])
      if (fields[key] === undefined) delete fields[key]
    }
    return fields
  }
}

/** Whether the receiver makes the same of an absent field as of this empty value. An optional one may stay absent. */
export function survivesAbsence(
  field: Node,
  receiver: () => Node,
  empty: unknown,
  run: Run | undefined,
): MaybePromise<boolean> {
  const ifAbsent = blank(field)
  if (absenceOf(field) === 'kept' || isSame(ifAbsent, empty)) return true
  // zod refuses a required key that is absent, whatever its schema would make of `undefined`.
  if (ifAbsent === undefined && !mayBeUndefined(field)) return false
  return andThen(tryOut(receiver(), ifAbsent, run), (absent) =>
    andThen(tryOut(receiver(), empty, run), (meant) => !!absent && !!meant && isSame(absent.value, meant.value)),
  )
}

/** Leaves out the fields that write nothing, and refuses those that would come back as something else. */
export function writeTextFields(shape: Shape, walk: Walk): Step {
  const receivers = new Map(
    Object.entries(shape).map(([key, field]) => [key, walk.later(field, { ...RECEIVER, ...fieldMode(key, walk) })]),
  )
  function isLost(key: string, wire: unknown, run: Run | undefined): MaybePromise<boolean> {
    const receiver = receivers.get(key)
    if (!receiver) return losesEntry(key, wire)
    return writesNothing(wire) && andThen(survivesAbsence(shape[key] as Node, receiver, wire, run), (does) => !does)
  }
  return (object, payload, run) => {
    const entries = Object.entries(object)
    const finding = firstFound(walk.draft ? [] : entries, ([key, wire]) =>
      andThen(isLost(key, wire, run), (lost) => (lost ? [key] : undefined)),
    )
    return andThen(finding, (path) => {
      if (path) unwritable(payload, undefined, path)
      return Object.assign(Object.create(null), Object.fromEntries(entries.filter(([, wire]) => !writesNothing(wire))))
    })
  }
}

const isNullable = (node: Node | undefined): boolean =>
  !!node && (typeOf(node) === 'nullable' || isNullable(unwrap(node)))

/**
 * The values that a sender passes for an absent field. A coerced one takes `''` and `null`, as the receiver does `n=`:
 * coercion would give 0. One that holds files is `undefined` once the files of untouched inputs have been left out.
 */
export function blanksOf(field: Node): unknown[] {
  const type = coercionOf(field)
  if (!type) return blank(field) !== undefined && contains(field, isFileSchema) ? [undefined] : []
  return [...(type === 'string' ? [] : ['']), ...(isNullable(field) ? [] : [null])]
}

export function leaveOutBlanks(shape: Shape, sender: Node): Node {
  const fields = Object.entries(shape).flatMap(([key, field]) =>
    blanksOf(field).map((value) => ({ key, value, field })),
  )
  if (!fields.length) return sender
  return before((object) => {
    const blanks = fields.filter(({ key, value }) => Object(object) === object && object[key] === value)
    if (!blanks.length) return object
    return { ...object, ...Object.fromEntries(blanks.map(({ key, field }) => [key, blank(field)])) }
  }, sender)
}
