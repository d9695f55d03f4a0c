// It imports nothing, since the query keys of a compiled client must not load zod.

/** A getter may make a new schema on each call, so a recursive one need not have a cycle. */
const MOST_DEPTH = 32

/** The parts of a definition, a body or a response that decide the form of what is read. */
const TELLING =
  /^(type|kind|check|format|contentType|discriminator|entries|values|shape|catchall|element|innerType|options|items|rest|left|right|keyType|valueType|in|out|checks|schema|members|body|headers)$/
const BY_NAME = /^(entries|shape|items|members)$/

/** The structure of some responses as text. It leaves out code, bounds and defaults, which may differ from run to run. */
export function outlineOf(responses: object): string {
  const seen = new Map<object, number>()
  function write(value: unknown, depth: number, isByName = false): string {
    // The text of a function differs from one bundle to the next.
    if (typeof value === 'function') return ''
    if (typeof value !== 'object' || !value) return typeof value === 'string' ? JSON.stringify(value) : `${value}`
    if (seen.has(value) || depth > MOST_DEPTH) return `#${seen.get(value)}`
    seen.set(value, seen.size)
    const internals = isByName ? undefined : (value as { _zod?: { def: { type?: string }; innerType?: object } })._zod
    if (internals?.def.type === 'lazy') return write(internals.innerType, depth + 1)
    const fields = (internals?.def ?? value) as Record<string, unknown>
    const keys = Object.keys(fields).filter((key) => isByName || Array.isArray(value) || TELLING.test(key))
    const member = (key: string) => write(fields[key], depth + 1, !isByName && BY_NAME.test(key))
    return `{${keys.sort().map((key) => JSON.stringify(key) + member(key))}}`
  }
  return write(responses, 0, true)
}
