// `extensible`: a sender sends only the members, and a receiver takes others too.

import type { ZodType } from 'zod'
import { nonoptional, type ZodMiniType } from 'zod/mini'
import type { $ZodTypeDef, $ZodTypeInternals } from 'zod/v4/core'
import { keepingParser, OPAQUE, rebuild, standIn } from '../../zod/build.ts'
import { type Def, defOf, type Node, nodeOf, unwrap } from '../../zod/node.ts'
import type { TagOf, UnknownMember, UnknownValue, Widened } from '../../zod/open-types.ts'
import type { InputOf, Received, Schema } from '../../zod/schema.ts'
import type { Rule } from '../rule.ts'
import { AS_UNKNOWN, growthOf, takingUnknown, unknownReader } from './unknown-members.ts'

type UnknownOf<S extends Schema> = S['_zod']['def'] extends { discriminator: infer Key extends string }
  ? UnknownMember<Key, Widened<TagOf<S, Key, Received<S>>>>
  : UnknownValue<Widened<Received<S>>>

export interface ExtensibleInternals<S extends Schema>
  extends $ZodTypeInternals<Received<S> | UnknownOf<S>, InputOf<S>> {
  def: $ZodTypeDef & { type: 'nonoptional'; innerType: S }
}

/** A schema of the same flavour of zod as `S`. */
export type Extensible<S extends Schema> = 'optional' extends keyof S
  ? ZodType<Received<S> | UnknownOf<S>, InputOf<S>, ExtensibleInternals<S>>
  : ZodMiniType<Received<S> | UnknownOf<S>, InputOf<S>, ExtensibleInternals<S>>

interface ClosedSchema extends Schema {
  readonly _zod: {
    readonly def: { readonly type: 'enum' | 'literal' } | { readonly type: 'union'; discriminator: string }
  }
}

const closedOf = (node: Node) => unwrap(node) as Node

const extensibleRule: Rule = {
  sending(node, walk) {
    const sender = walk.derive(closedOf(node))
    return standIn(
      () => sender,
      takingUnknown(sender, () => (value) => Object(value)[AS_UNKNOWN]),
    )
  },
  receiving(node, walk) {
    const receiver = walk.derive(closedOf(node))
    const parse = takingUnknown(receiver, () => unknownReader(growthOf(closedOf(node), walk.open), walk))
    return rebuild(node, { ...OPAQUE, innerType: receiver }, parse)
  },
}

const inMemory = ({ innerType }: Def) =>
  takingUnknown(innerType as Node, () =>
    unknownReader(growthOf(innerType as Node), { place: 'value', direction: 'receiving' }),
  )

/**
 * Lets an enum or a discriminated union gain members without breaking a deployed receiver. That gets a value it does
 * not know as `{ unknown: value }`, and such a member as `{ [tag]: { unknown: value }, unknown: whatWasSent }`.
 * @example state: extensible(z.enum(['open', 'closed']))
 */
export function extensible<S extends ClosedSchema>(closed: S): Extensible<S>
/* @__NO_SIDE_EFFECTS__ */
export function extensible(closed: ClosedSchema): unknown {
  const { type, discriminator } = defOf(closed)
  if (type !== 'enum' && type !== 'literal' && discriminator === undefined)
    throw new TypeError(`extensible() takes an enum or a discriminated union, not ${type}`)
  if (discriminator === 'unknown') throw new TypeError('extensible() keeps the key "unknown" for what was sent')
  // A wrapper that changes nothing, of the schema's own flavour, gives the result its methods.
  const model = nodeOf((closed as unknown as Partial<ZodType>).nonoptional?.() ?? nonoptional(closed as never))
  return keepingParser(model, { ...defOf(model), extensibleRule }, inMemory)
}
