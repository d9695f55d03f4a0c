import { breach, type Part } from '../issue.ts'
import { decodeText } from './charset.ts'
import { isContainer, type Node, shapeOf } from './node.ts'

export type Field = [name: string, value: string | File]

/** Flattens the wire form of a query or form: arrays repeat their key, and objects nest in brackets. */
export function writeFields(value: unknown, name?: string): Field[] {
  if (isContainer(value))
    return Object.entries(value).flatMap(([key, member]) =>
      writeFields(member, Array.isArray(value) ? name : name ? `${name}[${key}]` : key),
    )
  return value == null ? [] : [[name as string, value as Field[1]]]
}

export const writeUrlEncoded = (value: unknown): string =>
  writeFields(value)
    .map((field) => (field as string[]).map(encodeURIComponent).join('='))
    .join('&')

export const tooManyFields = (part: Part, limit: number): unknown => breach(part, `There are more than ${limit} fields`)

/** Splits `a=1&b=2`. Unlike `URLSearchParams`, it refuses bytes that are not valid in the charset. */
export function splitUrlEncoded(text: string, part: Part, limit: number, charset = 'utf-8'): Field[] {
  const decode = (encoded: string) =>
    encoded.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
      const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))
      return decodeText(bytes, charset, part, true)
    })
  const fields: Field[] = []
  for (const [pair] of text.matchAll(/[^&]+/g)) {
    if (fields.length === limit) throw tooManyFields(part, limit)
    const split = `${pair}=`.indexOf('=')
    fields.push([decode(pair.slice(0, split)), decode(pair.slice(split + 1))])
  }
  return fields
}

/** The reverse of `writeFields`. Its objects have no prototype, so no key is special. */
export function readFields(fields: Iterable<Field>, schema: Node, part: Part, depth: number): unknown {
  const declared = shapeOf(schema) ?? {}
  const root: Record<string, unknown> = Object.create(null)
  for (const [name, value] of fields) {
    // A browser sends a file input that was left empty as a file with no name.
    if (typeof value !== 'string' && !value.name && !value.size) continue
    const keys = Object.hasOwn(declared, name) ? [name] : splitName(name)
    if (keys.length > depth) throw breach(part, `A field is nested more than ${depth} deep`)
    const last = keys.pop() as string
    let parent = root
    for (const key of keys) {
      const existing = parent[key]
      parent = isContainer(existing) && !Array.isArray(existing) ? existing : append(parent, key, Object.create(null))
    }
    append(parent, last, value)
  }
  return root
}

function splitName(name: string): string[] {
  const open = name.indexOf('[')
  if (open < 1 || !name.endsWith(']')) return [name]
  const keys = [name.slice(0, open), ...name.slice(open + 1, -1).split('][')]
  return keys.at(-1) === '' ? keys.slice(0, -1) : keys
}

/** A key that comes twice collects its values, even ones that clash, so that validation sees them all. */
function append<T>(parent: Record<string, unknown>, key: string, value: T): T {
  const existing = parent[key]
  if (Array.isArray(existing)) existing.push(value)
  else parent[key] = existing === undefined ? value : [existing, value]
  return value
}
