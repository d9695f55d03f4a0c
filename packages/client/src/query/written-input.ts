// A call's input as the request has it. Only the schemas know what a class's instance, say, sends.
import type { BodyKind } from '@routelock/contracts'
import type { RequestInput, RouteWire } from '@routelock/contracts/internal'
import { type CallerRoute, partWriters } from '@routelock/contracts/internal-http'
import { keyData } from './key-data.ts'
import type { Fields } from './key-secrets.ts'

type Convert = ReturnType<CallerRoute['converter']>
type PartWriter = (route: CallerRoute, value: unknown, toWire: Convert, supplied?: readonly string[]) => unknown

/** The caller's own value stands for the text that it is written as, so that a filter can say `{ page: 2 }`. */
function asGiven(text: unknown, given: unknown): unknown {
  return /^(number|boolean)$/.test(typeof given) && `${given}` === text ? given : text
}

function queryFields(query: string, given: Fields = {}): Fields {
  const fields = new Map<string, unknown[]>()
  for (const pair of query ? query.split('&') : []) {
    const [name = '', text = ''] = pair.split(/=(.*)/s).map((own) => decodeURIComponent(own.replaceAll('+', ' ')))
    const values = fields.get(name) ?? []
    fields.set(name, [...values, asGiven(text, [given[name]].flat()[values.length])])
  }
  const isList = (name: string, values: unknown[]) => values.length > 1 || Array.isArray(given[name])
  return Object.fromEntries([...fields].map(([name, values]) => [name, isList(name, values) ? values : values[0]]))
}

/** The value that a body's kind would serialize. Serializing itself may be asynchronous, and may use up a stream. */
function bodyValue(body: BodyKind | undefined, value: unknown, toWire: Convert): unknown {
  if (!body || value === undefined) return
  if (body.members) {
    const { type, data } = Object(value)
    return { type, data: bodyValue(body.members[type], data, toWire) }
  }
  if (!body.schema) return value
  // It sends unlisted keys too. With this converter, JSON is written at once.
  if (body.tolerance && body.kind === 'json') return JSON.parse(Object(body.write(value, toWire, true)).content)
  const wire = toWire(body.schema, body.place, value)
  return body.kind === 'json' && wire !== undefined ? JSON.parse(JSON.stringify(wire)) : wire
}

const WRITERS = {
  params(route, value, toWire) {
    const { params } = route.route
    const texts = Object.entries(Object(params && toWire(params, 'params', value ?? {}, 'params')))
    return Object.fromEntries(texts.map(([name, text]) => [name, asGiven(text, Object(value)[name])]))
  },
  query: (route, value, toWire) => queryFields(partWriters.query(route, value, toWire) as string, Object(value)),
  headers: partWriters.headers,
  cookies(route, value, toWire) {
    const pairs = (partWriters.cookies(route, value, toWire) as string).split('; ').filter(Boolean)
    return Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s)))
  },
  body: (route, value, toWire) => bodyValue(route.body, value, toWire),
} satisfies Record<string, PartWriter>

/** The schemas that have been seen to return a promise. Their checks may call a server, so a key runs them only once. */
const asynchronous = new WeakSet<object>()
const NOT_AT_ONCE = Symbol()

function converterAtOnce({ converter }: CallerRoute): Convert {
  const toWire = converter(true, { issueLimit: 1 })
  return (schema, ...rest) => {
    if (asynchronous.has(schema)) throw NOT_AT_ONCE
    const wire = toWire(schema, ...rest)
    if (!(wire instanceof Promise)) return wire
    asynchronous.add(schema)
    wire.catch(() => {})
    throw NOT_AT_ONCE
  }
}

export interface WrittenInput {
  parts: Fields
  /** Whether the client would refuse the input. Its parts are then as they were given. */
  isInvalid: boolean
}

/** A part that cannot be written at once is described as it was given. */
export function writtenInput(wire: RouteWire, input: RequestInput, supplied?: readonly string[]): WrittenInput {
  const route = wire.prepared as CallerRoute
  const toWire = converterAtOnce(route)
  const written: WrittenInput = { parts: input.accept === undefined ? {} : { accept: input.accept }, isInvalid: false }

  function dataOf(part: keyof typeof WRITERS): unknown {
    const given = input[part]
    const described = (onOpaque?: () => void) => (given === undefined ? undefined : keyData(given, onOpaque))
    // A route that loads its original has no schemas until then, and its key should not change once it has.
    if ('load' in wire) {
      let isOpaque = false
      const data = described(() => (isOpaque = true))
      if (wire.load || !isOpaque) return data
    }
    try {
      const value = (WRITERS[part] as PartWriter)(route, given, toWire, supplied)
      return value === undefined ? undefined : keyData(value)
    } catch (thrown) {
      written.isInvalid ||= thrown !== NOT_AT_ONCE
      return described()
    }
  }

  for (const part of Object.keys(WRITERS) as (keyof typeof WRITERS)[]) {
    const data = dataOf(part)
    if (data !== undefined && (part === 'body' || Object.keys(Object(data)).length)) written.parts[part] = data
  }
  return written
}
