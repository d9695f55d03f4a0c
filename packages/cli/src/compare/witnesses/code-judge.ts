// Judges witnesses with the contracts themselves. A value is written and read by the code of the client and the server.
import type { Schema } from '@routelock/contracts'
import {
  fromOpenWire,
  fromWire,
  inspect,
  type Place,
  readFields,
  readHeaders,
  readUrlEncoded,
  toWire,
  writeFields,
  writeHeaders,
  writeUrlEncoded,
} from '@routelock/contracts/internal'
import { issuesOf } from '@routelock/contracts/internal-http'
import type { Json } from '@routelock/openapi/internal-json-schema'
import { asText } from '@routelock/sample'
import { toSent, withJsonText } from '@routelock/sample/contracts'

export interface Live {
  schema: Schema
  place: Place
  /** The code's own name for each key that the comparison has renamed. */
  names?: Record<string, string>
  /** Whether it is read as the client of an extensible route reads it. */
  isOpen?: boolean
  /** Headers that the runtime sends where the caller does not. */
  supplied?: Record<string, string>
}

/** A value on the wire: JSON text, a query string, a form's fields, headers, or params by their place in the comparison. */
export type Wire = { text: unknown }

const PATIENCE = 2000

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !(value instanceof Blob)

/** A file stands in a witness as its size and type, and a list of containers is written with its indexes. */
function asFields(value: unknown): unknown {
  if (!isContainer(value)) return value
  if ('fileSize' in value && 'fileType' in value)
    return Object.defineProperty(new File([], 'file', { type: `${value.fileType}` }), 'size', { value: value.fileSize })
  if (Array.isArray(value) && value.includes(null)) throw new Error('Text has no null')
  const members = Object.entries(value).map(([key, member]) => [key, asFields(member)] as const)
  const isPlainList = Array.isArray(value) && !members.some(([, member]) => isContainer(member))
  return isPlainList ? members.map(([, member]) => member) : Object.fromEntries(members)
}

const renamed = (fields: unknown, names: [from: string, to: string][]) =>
  Object.fromEntries(names.map(([from, to]) => [to, Object(fields)[from]]))

interface Medium {
  write(wire: unknown, live: Live): unknown
  read(text: never, live: Live): unknown
}

const urlEncoded: Medium = {
  write: (wire, { schema }) => writeUrlEncoded(wire, 'query', schema),
  read: (text: string, { schema }) => readUrlEncoded(text, schema, 'query'),
}

const MEDIA: Record<string, Medium> = {
  json: { write: (wire) => JSON.stringify(wire), read: (text?: string) => text && JSON.parse(text) },
  query: urlEncoded,
  form: urlEncoded,
  multipart: {
    write: (wire) => writeFields(wire, 'body'),
    read: (fields: ReturnType<typeof writeFields>, { schema }) => readFields(fields, schema, 'body'),
  },
  headers: {
    write: writeHeaders,
    read(written: Record<string, string | string[]>, { schema, supplied }) {
      const lines = Object.entries({ ...supplied, ...written })
      const headers = Object.fromEntries(
        lines.map(([name, line]) => [name, name === 'set-cookie' ? line : [line].flat().join(', ')]),
      )
      return readHeaders(
        schema,
        (name) => headers[name],
        () => headers,
      )
    },
  },
  params: {
    write(wire, { names = {} }) {
      const segments = Object.values(Object(wire)).flat()
      if (segments.some((segment) => /^\.{0,2}$/.test(`${segment}`))) throw new Error('No URL has such a segment')
      return renamed(
        wire,
        Object.entries(names).map(([shown, own]) => [own, shown]),
      )
    },
    read: (params: object, { names = {} }) => renamed(params, Object.entries(names)),
  },
}

const mediumOf = ({ place }: Live) => MEDIA[place] as Medium

/** The wire form of a witness, as any sender would write it. */
export function wireOf(live: Live, value: unknown): Wire | undefined {
  try {
    const fields = live.place === 'json' ? value : asText(asFields(withJsonText(inspect(live.schema).node, value)))
    return { text: live.place === 'params' ? fields : mediumOf(live).write(fields, live) }
  } catch {
    return
  }
}

/** What the code gives or throws. Code that never answers counts as saying nothing. */
async function outcomeOf(attempt: () => unknown): Promise<{ value?: unknown; thrown?: unknown } | undefined> {
  let timer: NodeJS.Timeout | undefined
  try {
    const silence = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), PATIENCE)
    })
    return await Promise.race([Promise.resolve(attempt()).then((value) => ({ value })), silence])
  } catch (thrown) {
    return { thrown }
  } finally {
    clearTimeout(timer)
  }
}

const read = (live: Live, { text }: Wire) => mediumOf(live).read(text as never, live)
const receive = (live: Live, wire: Wire) =>
  (live.isOpen ? fromOpenWire : fromWire)(live.schema, live.place, read(live, wire))

/** What a sender really puts on the wire for a witness, if it can send it and its own version would take it. */
export async function send(live: Live, value: Json): Promise<Wire | undefined> {
  const { schema, place } = live
  const proposed = wireOf(live, value)
  const outcome = await outcomeOf(async () => {
    const sent = await toSent(schema, place, proposed && read({ ...live, supplied: {} }, proposed))
    const wire = { text: mediumOf(live).write(await toWire(schema, place, sent), live) }
    await receive(live, wire)
    // In text, a witness is shown as it was proposed, so that has to be valid as well.
    if (proposed && place !== 'json') await receive(live, proposed)
    return wire
  })
  return proposed && (outcome?.value as Wire | undefined)
}

/** Whether the receiver rejects what is on the wire, on account of the place that `keys` lead to. */
export async function rejectsAt(live: Live, wire: Wire, keys: (string | number)[]): Promise<boolean> {
  const outcome = await outcomeOf(() => receive(live, wire))
  if (!outcome || !('thrown' in outcome)) return false
  const isKey = (own: unknown, shown: unknown) =>
    `${own}`.toLowerCase().split('[')[0] === `${live.names?.[`${shown}`] ?? shown}`.toLowerCase().split('[')[0]
  // Code that throws on a value, as a decoder may, has rejected it too.
  return (
    issuesOf(outcome.thrown)?.some(({ path }) =>
      path.every((key, index) => index >= keys.length || isKey(key, keys[index])),
    ) ?? true
  )
}
