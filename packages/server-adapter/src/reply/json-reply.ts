import { compiled, compiledKeepingDates, nodeOf, runDerived, type Schema } from '@routelock/contracts/internal'
import { config } from 'zod/v4/core'
import { compileSerializer } from './serializer.ts'

type Encoded = string | Uint8Array | undefined
type Options = Parameters<typeof runDerived>[3]

/** Validates, strips and writes a JSON body. It gives `undefined` for no body, and throws a breach. */
export type JsonEncoder = (body: unknown) => Encoded | Promise<Encoded>

interface Writer {
  sender: ReturnType<typeof compiled>
  write(wire: unknown): Encoded
}

const writers = new WeakMap<Schema, Writer>()

function compileWriter(schema: Schema): Writer {
  const quick = compiledKeepingDates(schema, 'json', true)
  const serialize = quick.async || config().jitless ? undefined : compileSerializer(nodeOf(schema))
  // Without user code, nothing sees a date before `JSON.stringify` writes it.
  const sender = quick.async ? compiled(schema, 'json', true) : quick
  return { sender, write: (wire) => (wire === undefined ? undefined : (serialize ?? JSON.stringify)(wire)) }
}

/** An encoder that is compiled when it is first used. */
export function jsonEncoder(schema: Schema, options: Options): JsonEncoder {
  let writer: Writer | undefined
  return (body) => {
    if (!writer) {
      writer = writers.get(schema) ?? compileWriter(schema)
      writers.set(schema, writer)
    }
    const wire = runDerived(writer.sender, body, 'body', options)
    return wire instanceof Promise ? wire.then(writer.write) : writer.write(wire)
  }
}
