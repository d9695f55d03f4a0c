// A server's guards give single headers, in today's form, to replies that have been written for an older caller already.
import { type HeaderValues, writeHeaders } from '../wire/http/headers.ts'
import { toWire } from '../wire/parse.ts'
import { readAsSent } from '../wire/tools/as-sent.ts'
import { fieldsOf } from '../zod/children.ts'
import { type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { alternativesOf } from '../zod/structure.ts'
import { TODAY } from './dates.ts'
import { fieldsAt, marksOnField } from './marks.ts'
import { differsAt } from './marks-inside.ts'
import { downgrades, schemaAt } from './schema-at.ts'

const fieldsIn = (headers: Node, date: string) => alternativesOf(headers).flatMap((object) => fieldsAt(object, date))

const isChangedWhole = (headers: Node, date: string) => marksOnField(headers).some(({ version }) => version.date > date)

const atOnce = (value: unknown) => (value instanceof Promise ? void value.catch(() => {}) : value)

function textAt(field: Node, text: unknown, date: string): unknown {
  if (!differsAt(field, date)) return text
  const value = atOnce(readAsSent(schemaAt(field, TODAY), 'headers', text))
  const older = value === undefined ? value : downgrades.valueAt(field, value, date)
  return older === undefined ? older : atOnce(toWire(schemaAt(field, date), 'headers', older))
}

/** A header is left out if it has no older form, none at once, or one that HTTP cannot carry. It is too late for a 500. */
function headerAt(name: string, field: Node, text: unknown, date: string): HeaderValues {
  try {
    return writeHeaders({ [name]: textAt(field, text, date) })
  } catch {
    return {}
  }
}

/** Some headers of a response that declares `schema`, as a caller of a date reads them. Their names are in lower case. */
export function headersAt(schema: Schema, given: HeaderValues, date: string): HeaderValues {
  const declared = nodeOf(schema)
  const fields = fieldsIn(declared, date).filter(({ key, removed }) => !removed && key.toLowerCase() in given)
  const older = { ...given }
  for (const { key, name } of fields) if (name !== undefined) delete older[key.toLowerCase()]
  if (isChangedWhole(declared, date)) return older
  for (const { key, name, schema: field } of fields) {
    if (name === undefined) continue
    delete older[name.toLowerCase()]
    Object.assign(older, headerAt(name, field, given[key.toLowerCase()], date))
  }
  return older
}

/** The headers that a caller of a date gets, and that may have been made of some of today's. */
export function headersMadeOf(schema: Schema, keys: Set<string>, date: string): string[] {
  const declared = nodeOf(schema)
  const names = isChangedWhole(declared, date)
    ? alternativesOf(schemaAt(declared, date)).flatMap((object) => fieldsOf(object).map(([name]) => name))
    : fieldsIn(declared, date)
        .filter(({ key, removed }) => keys.has(key) || typeof removed?.fill === 'function')
        .flatMap(({ name }) => name ?? [])
  return names.map((name) => name.toLowerCase())
}
