import { issueIn, type Part, type ValidationError } from '../issue.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import { finalizeIssues } from '../zod/messages.ts'
import { type Node, nodeOf, type Parsed, type Run } from '../zod/node.ts'
import { parseWith } from '../zod/run.ts'
import type { Schema } from '../zod/schema.ts'
import { hasCode } from '../zod/structure.ts'
import { derive, type Exception } from './derive.ts'
import type { Place } from './rule.ts'

/** A schema that is ready to convert and validate, in one place and direction. */
export interface Derived {
  node: Node
  /** Whether it runs user code, which may return a promise. */
  async: boolean
}

export type Deriver = (schema: Schema, place: Place, sending: boolean) => Derived

export type ParseOptions = Pick<Run, 'issueLimit' | 'warn'>

type ByPlace = { [Key in Place]?: Derived }

/** Derives each schema once for each place and direction. `finish` gets those that hold no user code. With `isOpen`, it is for an extensible route. */
export function deriver(exception?: Exception, finish?: (node: Node) => Node, isOpen = false): Deriver {
  const [senders, receivers] = [new WeakMap<Schema, ByPlace>(), new WeakMap<Schema, ByPlace>()]
  return (schema, place, sending) => {
    const cache = sending ? senders : receivers
    const known = cache.get(schema) ?? {}
    if (!known[place]) {
      const async = hasCode(nodeOf(schema))
      const direction = sending ? 'sending' : 'receiving'
      const node = derive(nodeOf(schema), { place, direction, open: isOpen, lenient: isOpen && !sending }, exception)
      known[place] = { node: finish && !async ? finish(node) : node, async }
      cache.set(schema, known)
    }
    return known[place]
  }
}

export const derived: Deriver = /* @__PURE__ */ deriver()

/** For the client of an extensible route. */
export const derivedOpen: Deriver = /* @__PURE__ */ deriver(undefined, undefined, true)

/** Converts and validates one value. It returns a promise only if the schema does, and throws a validation error. */
export function runDerived(
  { node, async }: Derived,
  value: unknown,
  part: Part = 'body',
  options?: ParseOptions,
): MaybePromise<unknown> {
  const parsed = parseWith(node, value, { async, issueLimit: options?.issueLimit, warn: options?.warn })
  return parsed instanceof Promise ? parsed.then((settled) => resultOf(settled, part)) : resultOf(parsed, part)
}

function resultOf(parsed: Parsed, part: Part): unknown {
  if (!parsed.issues.length) return parsed.value
  throw { '~issues': finalizeIssues(parsed).map((issue) => issueIn(part, issue)) } satisfies ValidationError
}

/** Converts and validates one value in one direction, by default of a body. */
export interface Convert {
  (schema: Schema, place: Place, value: unknown, part?: Part): MaybePromise<unknown>
  /** Writes the data of an event that is not declared, where that is no error. */
  undeclared?(value: unknown): unknown
}

export function converter(derivedFor: Deriver, sending: boolean, options?: ParseOptions): Convert {
  return (schema, place, value, part) => runDerived(derivedFor(schema, place, sending), value, part, options)
}

/** Validates a sender's value, and gives its wire form. */
export const toWire: Convert = /* @__PURE__ */ converter(derived, true)

/** Validates a wire form, and gives the receiver's value. */
export const fromWire: Convert = /* @__PURE__ */ converter(derived, false)

/** The same two, as the client of an extensible route does them. */
export const toOpenWire: Convert = /* @__PURE__ */ converter(derivedOpen, true)
export const fromOpenWire: Convert = /* @__PURE__ */ converter(derivedOpen, false)
