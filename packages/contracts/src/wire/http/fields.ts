// The flat list of names and values in a query or form, and the tree that it stands for.
import { cannotWrite, type Part, validationError } from '../../issue.ts'
import { isContainer, isPlainObject } from '../../plain-data.ts'
import { childrenOf, fieldsOf } from '../../zod/children.ts'
import { type Node, nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { alternativesOf, takesAnyKey } from '../../zod/structure.ts'
import { encodeField, keysOfName, splitName } from '../text/field-schemas.ts'
import { decodeText } from './charset.ts'

export type Field = [name: string, value: string | Blob]

export interface FieldLimits {
  fields: number
  depth: number
}

const NO_LIMITS: FieldLimits = { fields: Infinity, depth: Infinity }

/** `\p{Cs}` says the same, but makes V8 load Unicode's tables at start-up. */
export const isWellFormed = (text: string): boolean => !/[\ud800-\udfff]/u.test(text)

function writeField(keys: string[], value: Field[1], part: Part): Field {
  const name = keys.map((key, index) => (index ? `[${key}]` : key)).join('')
  if (keys.length > 1 && `${splitName(name)}` !== `${keys}`)
    throw cannotWrite(part, 'This key cannot be written here without changing it', keys)
  if (!isWellFormed(`${name} ${value}`)) throw cannotWrite(part, 'A field holds only well-formed text', keys)
  return [name, value]
}

/** Flattens the wire form of a query or form: arrays repeat their key, and objects nest in brackets. */
export function writeFields(wire: unknown, part: Part, keys: string[] = []): Field[] {
  if (Array.isArray(wire)) return wire.flatMap((item) => writeFields(item, part, keys))
  if (isContainer(wire))
    return Object.entries(wire).flatMap(([key, member]) => writeFields(member, part, [...keys, key]))
  return wire == null ? [] : [writeField(keys, wire as Field[1], part)]
}

export const writeUrlEncoded = (wire: unknown, part: Part, schema: Schema): string =>
  writeFields(wire, part)
    .map(([name, text]) => `${encodeURIComponent(name)}=${encodeField(`${text}`, schema, name)}`)
    .join('&')

/** Splits `a=1&b=2`. Unlike `URLSearchParams`, it refuses bytes that are not valid in the charset. */
function* splitUrlEncoded(text: string, part: Part, charset: string | undefined): Generator<Field> {
  // In UTF-16 the escapes are themselves UTF-16 text, and stand for UTF-8 bytes.
  const escaped = /^utf-16/i.test(charset ?? '') ? undefined : charset
  const decode = (encoded: string) =>
    encoded.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
      const bytes = new Uint8Array(escapes.length / 3)
      for (const index of bytes.keys()) bytes[index] = Number.parseInt(escapes.slice(index * 3 + 1, index * 3 + 3), 16)
      return decodeText(bytes, escaped, part, true)
    })
  for (const [pair] of text.matchAll(/[^&]+/g)) {
    const split = `${pair}=`.indexOf('=')
    yield [decode(pair.slice(0, split)), decode(pair.slice(split + 1))]
  }
}

/** The reverse of `writeUrlEncoded`. */
export const readUrlEncoded = (
  text: string,
  schema: Schema,
  part: Part,
  limits?: FieldLimits,
  charset?: string,
): unknown => readFields(splitUrlEncoded(text, part, charset), schema, part, limits)

/** A browser sends a file input that was left empty as a file with no name. */
export const isEmptyInput = (value: unknown): boolean =>
  Object(value).name === '' && Object(value).size === 0 && !isContainer(value)

/**
 * Many form libraries write `share[0].id` or `share.id` for a part of the field `share`. Taken as one unknown key, that
 * would be stripped in silence. Read as the part, it would pass an app's check of `share`, whose parser does not split it.
 * A dot after any other name is part of the name, as in the `go.x` of an image button.
 */
function expectBrackets(objects: Node[], name: string, part: Part): void {
  const end = name.search(/[.[]/)
  const fieldsNamed = (key: string) => objects.flatMap(fieldsOf).filter(([own]) => own === key)
  const fields = end > 0 && (name.includes('.') || !name.endsWith(']')) ? fieldsNamed(name.slice(0, end)) : []
  if (!fields.length || fieldsNamed(name).length) return
  if (name[end] === '.') {
    const hasParts = fields.some(([, field]) => alternativesOf(field).some((one) => childrenOf(one).length))
    if (!hasParts || objects.some(takesAnyKey) || fieldsNamed(splitName(name)[0] as string).length) return
  }
  if (/^[^.[]*(\[[^[\]]*\])+$/.test(name)) return
  throw validationError(part, 'invalid_value', 'Expected a field name such as a[0][b]', [name.slice(0, end)])
}

/** The reverse of `writeFields`. Its objects have no prototype, so no key is special. */
export function readFields(
  fields: Iterable<Field>,
  schema: Schema,
  part: Part,
  limits: FieldLimits = NO_LIMITS,
): unknown {
  const objects = alternativesOf(nodeOf(schema))
  const root: Record<string, unknown> = Object.create(null)
  let count = 0
  for (const [name, value] of fields) {
    if (++count > limits.fields) throw validationError(part, 'too_large', `There are more than ${limits.fields} fields`)
    if (isEmptyInput(value)) continue
    expectBrackets(objects, name, part)
    const keys = keysOfName(objects, name)
    if (keys.length > limits.depth)
      throw validationError(part, 'too_deep', `A field is nested more than ${limits.depth} deep`)
    const last = keys.pop() as string
    append(keys.reduce(objectAt, root), last, value)
  }
  return root
}

function objectAt(parent: Record<string, unknown>, key: string): Record<string, unknown> {
  const existing = parent[key]
  return isPlainObject(existing) ? existing : append(parent, key, Object.create(null))
}

/** A key that comes twice collects its values, even ones that clash, so that validation sees them all. */
function append<T>(parent: Record<string, unknown>, key: string, value: T): T {
  const existing = parent[key]
  if (Array.isArray(existing)) existing.push(value)
  else parent[key] = existing === undefined ? value : [existing, value]
  return value
}
