import { breach } from '../issue.ts'
import { coreOf, type Node, shapeOf } from './node.ts'

export type HeaderValues = Record<string, string | string[]>

/** Lower-cases the names, and refuses a value that HTTP would reject or trim. */
export function writeHeaders(wire: object | undefined): HeaderValues {
  const headers: HeaderValues = {}
  for (const [name, value] of Object.entries(wire ?? {})) {
    const lines = [value ?? []].flat()
    if (/[^\w!#$%&'*+.^`|~-]|^$/.test(name) || lines.some((line) => /[^\t -~\x80-\xff]|^[\t ]|[\t ]$/.test(line)))
      throw breach('headers', 'A header holds only Latin-1 text, with no line break or outer space', [name])
    if (lines.length) headers[name.toLowerCase()] = value
  }
  return headers
}

/** Picks the declared headers by name in any letter case. A loose schema gets the others too. */
export function readHeaders(
  schema: Node,
  get: (name: string) => string | string[] | null | undefined,
  all: () => object,
): unknown {
  const { catchall } = coreOf(schema)
  const headers: Record<string, unknown> = catchall && catchall._zod.def.type !== 'never' ? { ...all() } : {}
  for (const key in shapeOf(schema)) {
    delete headers[key.toLowerCase()]
    const value = get(key.toLowerCase())
    if (value != null) headers[key] = value
  }
  return headers
}
