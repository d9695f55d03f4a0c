import type { Schema } from '@routelock/contracts'
import { inspect, type ReplyConverter } from '@routelock/contracts/internal'
import { andThen } from '@routelock/contracts/internal-http'
import { config } from 'zod/v4/core'
import { compileSerializer } from './serializer.ts'

type Encoded = string | Uint8Array | undefined

/** Validates, strips and writes a JSON body. It gives `undefined` for no body, and throws a validation error. */
export type JsonEncoder = (body: unknown) => Encoded | Promise<Encoded>

const writers = new WeakMap<Schema, (wire: unknown) => Encoded>()

function compileWriter(schema: Schema, hasCode: boolean): (wire: unknown) => Encoded {
  const serialize = hasCode || config().jitless ? undefined : compileSerializer(inspect(schema).node)
  return (wire) => (wire === undefined ? undefined : (serialize ?? JSON.stringify)(wire))
}

function compileEncoder(schema: Schema, converter: ReplyConverter): JsonEncoder {
  const { toWire, hasCode } = converter.forJson(schema)
  const write = writers.get(schema) ?? compileWriter(schema, hasCode)
  writers.set(schema, write)
  return (body) => andThen(toWire(body), write)
}

/** An encoder that is compiled when it is first used. */
export function jsonEncoder(schema: Schema, converter: ReplyConverter): JsonEncoder {
  let encode: JsonEncoder | undefined
  return (body) => {
    encode ??= compileEncoder(schema, converter)
    return encode(body)
  }
}
