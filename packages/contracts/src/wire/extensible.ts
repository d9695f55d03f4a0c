// `extensible`: a sender sends only the members, and a receiver takes others too.
import type { ZodType } from 'zod'
import { nonoptional, type ZodMiniType } from 'zod/mini'
import type { $ZodTypeDef, $ZodTypeInternals } from 'zod/v4/core'
import { isPlainObject } from '../plain-data.ts'
import { keepingParser, OPAQUE, rebuild, standIn } from '../zod/build.ts'
import { type Def, defOf, type Node, nodeOf, type Parser, tagsOf, unwrap, valuesOf } from '../zod/node.ts'
import { runOn } from '../zod/run.ts'
import type { InputOf, Received, Schema } from '../zod/schema.ts'
import { isText, type Mode, type Rule } from './rule.ts'
import { listedReader } from './rules/listed.ts'

/** A value that the receiver's version of an enum lacks. */
export interface UnknownValue<Value = string> {
  unknown: Value
}

type Widened<Value> = Value extends string ? string : Value extends number ? number : never

/** A member that the receiver's version of a union lacks. Its tag is an `UnknownValue`, and `unknown` is all that was sent. */
export type UnknownMember<Key extends string, Tag = string> = { [Name in Key]: UnknownValue<Tag> } & {
  unknown: Record<string, unknown>
}

type UnknownOf<S extends Schema> = S['_zod']['def'] extends { discriminator: infer Key extends string }
  ? UnknownMember<Key, Widened<Received<S>[Key & keyof Received<S>]>>
  : UnknownValue<Widened<Received<S>>>

export interface ExtensibleInternals<S extends Schema>
  extends $ZodTypeInternals<Received<S> | UnknownOf<S>, InputOf<S>> {
  def: $ZodTypeDef & { type: 'nonoptional'; innerType: S }
}

/** A schema of the same flavour of zod as `S`. */
export type Extensible<S extends Schema> = 'optional' extends keyof S
  ? ZodType<Received<S> | UnknownOf<S>, InputOf<S>, ExtensibleInternals<S>>
  : ZodMiniType<Received<S> | UnknownOf<S>, InputOf<S>, ExtensibleInternals<S>>

interface Closed extends Schema {
  readonly _zod: {
    readonly def: { readonly type: 'enum' | 'literal' } | { readonly type: 'union'; discriminator: string }
  }
}

/** Under this key, a mock puts what it wants sent in place of a member. No data from outside can have it. */
export const AS_UNKNOWN: unique symbol = Symbol.for('routelock.unknown')

const NUMERAL = /^-?\d+(\.\d+)?$/

/** Makes a function that gives the tag that a wire value stands for, if that is of the right type and not among the known. */
function unknownTagReader(known: unknown[], mode: Mode): (wire: unknown) => UnknownValue<unknown> | undefined {
  const read = listedReader(known, mode)
  const types = new Set(known.map((tag) => typeof tag))
  return (wire) => {
    if (known.includes(read(wire)) || (wire === '' && isText(mode))) return
    const isNumeral = isText(mode) && !types.has('string') && typeof wire === 'string' && NUMERAL.test(wire)
    const tag = isNumeral ? Number(wire) : wire
    return (typeof tag === 'string' || Number.isFinite(tag)) && types.has(typeof tag) ? { unknown: tag } : undefined
  }
}

function unknownReader(closed: Node, mode: Mode): (wire: unknown) => object | undefined {
  const { discriminator: key, options = [] } = defOf(closed)
  if (key === undefined) return unknownTagReader(valuesOf(closed) ?? [], mode)
  const readTag = unknownTagReader(
    options.flatMap((option) => tagsOf(option, key)),
    mode,
  )
  return (wire) => {
    const tag = isPlainObject(wire) && readTag(wire[key])
    return tag ? { [key]: tag, unknown: { ...wire } } : undefined
  }
}

/** A known tag always goes to `receiver`, so a known member with wrong fields is invalid, and not unknown. */
function takingUnknown(closed: Node, receiver: Node, mode: Mode): Parser {
  // The members of a recursive union cannot be looked at while it is being defined.
  let read: ReturnType<typeof unknownReader> | undefined
  return (payload, run) => {
    read ??= unknownReader(closed, mode)
    const value = read(payload.value)
    return value ? Object.assign(payload, { value }) : runOn(receiver, payload, run)
  }
}

const closedOf = (node: Node) => unwrap(node) as Node

const extensibleRule: Rule = {
  sending(node, walk) {
    const sender = walk.derive(closedOf(node))
    return standIn(
      () => sender,
      (payload, run) => {
        const value = payload.value?.[AS_UNKNOWN]
        return value === undefined ? runOn(sender, payload, run) : Object.assign(payload, { value })
      },
    )
  },
  receiving(node, walk) {
    const receiver = walk.derive(closedOf(node))
    return rebuild(node, { ...OPAQUE, innerType: receiver }, takingUnknown(closedOf(node), receiver, walk))
  },
}

const inMemory = ({ innerType }: Def) =>
  takingUnknown(innerType as Node, innerType as Node, { place: 'value', direction: 'receiving' })

/**
 * Lets an enum or a discriminated union gain members without breaking a deployed receiver. That gets a value it does
 * not know as `{ unknown: value }`, and such a member as `{ [tag]: { unknown: value }, unknown: whatWasSent }`.
 * @example state: extensible(z.enum(['open', 'closed']))
 */
export function extensible<S extends Closed>(closed: S): Extensible<S>
/* @__NO_SIDE_EFFECTS__ */
export function extensible(closed: Closed): unknown {
  const { type, discriminator } = defOf(closed)
  if (type !== 'enum' && type !== 'literal' && discriminator === undefined)
    throw new TypeError(`extensible() takes an enum or a discriminated union, not ${type}`)
  if (discriminator === 'unknown') throw new TypeError('extensible() keeps the key "unknown" for what was sent')
  // A wrapper that changes nothing, of the schema's own flavour, gives the result its methods.
  const model = nodeOf((closed as unknown as Partial<ZodType>).nonoptional?.() ?? nonoptional(closed as never))
  return keepingParser(model, { ...defOf(model), extensibleRule }, inMemory)
}
