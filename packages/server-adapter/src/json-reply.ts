import {
  type Adapt,
  andThen,
  derive,
  type Node,
  oncePerSchema,
  runDerived,
  type Schema,
} from '@routelock/contracts/internal'
import { config } from 'zod/v4/core'
import { compiled } from './parsers.ts'
import { compileSerializer } from './serializer.ts'

type Encoded = string | Uint8Array | undefined

/** Validates, strips and writes a JSON body. It gives `undefined` for no body, and throws a breach. */
export type JsonEncoder = (body: unknown) => Encoded | Promise<Encoded>

/** An encoder that is compiled when it is first used. */
export function jsonEncoder(schema: Schema): JsonEncoder {
  let encode: JsonEncoder | undefined
  return (body) => {
    encode ??= compileEncoder(schema, 'json')
    return encode(body)
  }
}

const compileEncoder = oncePerSchema((node: Node): JsonEncoder => {
  const serialize = config().jitless ? undefined : compileSerializer(node)
  let hasUnion = false
  // The serializer writes dates itself. Only a union needs their text sooner, to tell its members apart.
  const keepDates: Adapt = (derived, declared) => {
    const { type, options, discriminator } = declared._zod.def
    hasUnion ||= !!options && !discriminator
    return type === 'date' && !declared._zod.def.checks?.length ? declared : derived
  }
  const withDates = serialize && derive(node, 'json', true, keepDates)
  const sending = compiled(withDates && !hasUnion ? withDates : derive(node, 'json', true))
  const write = (wire: unknown) => (wire === undefined ? undefined : (serialize ?? JSON.stringify)(wire))
  return (body) => andThen(runDerived(sending, body), write)
})
