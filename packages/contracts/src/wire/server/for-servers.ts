// A server runs the same schemas often enough for compiling them to pay.
import type { Part } from '../../issue.ts'
import type { MaybePromise } from '../../maybe-promise.ts'
import { chain } from '../../zod/build.ts'
import { contains } from '../../zod/children.ts'
import { compileNode } from '../../zod/compile.ts'
import { kindOf } from '../../zod/kinds.ts'
import { checksOf, nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { hasCode } from '../../zod/structure.ts'
import { unstrippedKeysWarning } from '../checks/unstripped-keys.ts'
import type { Exception } from '../derive.ts'
import { derivedPassingOn, orOpen } from '../extensible/passing-on.ts'
import { type Convert, converter, type Derived, deriver, type ParseOptions, runDerived } from '../parse.ts'
import type { Place } from '../rule.ts'

/** `JSON.stringify` would call a subclass's own `toJSON`, whose text the receiver may not read. */
const usualDate = (date: Date) => (date.toJSON === Date.prototype.toJSON ? date : date.toISOString())

/** Some programs replace `Date.prototype.toJSON` itself. */
const datesWriteIso = () => new Date(1).toJSON() === new Date(1).toISOString()

/** Leaves a date as it is for a serializer that writes dates itself. A union needs its text to tell members apart. */
const keepDates: Exception = (node, { direction, exact }) =>
  direction === 'sending' && !exact && kindOf(node) === 'date' && !checksOf(node).length && datesWriteIso()
    ? chain(node, usualDate)
    : undefined

const compiled = /* @__PURE__ */ deriver(undefined, compileNode)
const compiledKeepingDates = /* @__PURE__ */ deriver(keepDates, compileNode)

/** Validates one part of requests. It is compiled when it is first used, so start-up does not wait for it. */
export function requestValidator(
  schema: Schema,
  place: Place,
  part: Part,
  issueLimit: number,
): (wire: unknown) => MaybePromise<unknown> {
  const options = { issueLimit }
  let receiver: Derived | undefined
  return (wire) => {
    receiver ??= compiled(schema, place, false)
    return runDerived(receiver, wire, part, options)
  }
}

export type RequestValidator = typeof requestValidator

/** Validates and strips the replies with one status. */
export interface ReplyConverter {
  toWire: Convert
  /** For a JSON body. Unless the schema `hasCode`, which might see them, dates are left for the serializer to write. */
  forJson(schema: Schema): { hasCode: boolean; toWire(body: unknown): MaybePromise<unknown> }
}

/** Such a schema must not run twice, or would put its fallback in the place of an unknown value. */
const hasOneTry = (schema: Schema) =>
  hasCode(nodeOf(schema)) || contains(nodeOf(schema), (node) => kindOf(node) === 'catch')

/** The schema that takes unknown values cannot be compiled, so it gets only the replies that the compiled one refuses. */
function passingOn(closed: Convert, options: ParseOptions): Convert {
  const open = converter(derivedPassingOn, true, options)
  const oneTry = new WeakMap<Schema, boolean>()
  return (schema, place, value, part) => {
    if (!oneTry.has(schema)) oneTry.set(schema, hasOneTry(schema))
    const tryOpen = () => open(schema, place, value, part)
    return oneTry.get(schema) ? tryOpen() : orOpen(() => closed(schema, place, value, part), tryOpen)
  }
}

/** `isOpen` says that the route is extensible. */
export function replyConverter(
  status: string,
  issueLimit: number,
  warn: (warning: string) => void,
  isOpen?: boolean,
): ReplyConverter {
  const options = {
    issueLimit,
    warn: ({ path }: { path: string[] }) => warn(unstrippedKeysWarning(['responses', status, ...path])),
  }
  const forRoute = (closed: Convert) => (isOpen ? passingOn(closed, options) : closed)
  return {
    toWire: forRoute(converter(compiled, true, options)),
    forJson(schema) {
      const quick = compiledKeepingDates(schema, 'json', true)
      const sender = quick.async ? compiled(schema, 'json', true) : quick
      const toWire = forRoute((_schema, _place, body) => runDerived(sender, body, 'body', options))
      return { hasCode: quick.async, toWire: (body) => toWire(schema, 'json', body) }
    },
  }
}
