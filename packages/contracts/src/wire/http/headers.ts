import { cannotWrite } from '../../issue.ts'
import { isContainer } from '../../plain-data.ts'
import { nodeOf } from '../../zod/node.ts'
import type { Schema } from '../../zod/schema.ts'
import { alternativesOf, shapeOf, takesAnyKey } from '../../zod/structure.ts'

export type HeaderValues = Record<string, string | string[]>

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const REJECTED_OR_TRIMMED = /[^\t -~\x80-\xff]|^[\t ]|[\t ]$/

const fitsOneLine = (line: string) => !isContainer(line) && !REJECTED_OR_TRIMMED.test(line)

function linesOf(value: unknown): string[] {
  if (value == null) return []
  return Array.isArray(value) ? value : [value as string]
}

/** Lower-cases the names, and refuses a value that HTTP would reject or trim. */
export function writeHeaders(wire: unknown): HeaderValues {
  const headers: HeaderValues = {}
  for (const name of Object.keys(wire ?? {})) {
    const value = (wire as HeaderValues)[name] as string | string[]
    const lines = linesOf(value)
    if (!TOKEN.test(name) || !lines.every(fitsOneLine))
      throw cannotWrite('headers', 'A header holds only Latin-1 text, with no line break or outer space', [name])
    if (lines.length) headers[name.toLowerCase()] = value
  }
  return headers
}

/** Picks the declared headers by name in any letter case. A loose schema gets the others too. */
export function readHeaders(
  schema: Schema,
  get: (name: string) => string | string[] | null | undefined,
  all: () => object,
): unknown {
  const objects = alternativesOf(nodeOf(schema))
  const headers: Record<string, unknown> = objects.some(takesAnyKey) ? { ...all() } : {}
  for (const object of objects)
    for (const key in shapeOf(object)) {
      delete headers[key.toLowerCase()]
      const value = get(key.toLowerCase())
      if (value != null) headers[key] = value
    }
  return headers
}
