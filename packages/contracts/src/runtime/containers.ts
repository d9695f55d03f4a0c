import { isPlainObject } from '../plain-data.ts'
import { droppedKey } from '../wire/extensible/dropped-key.ts'
import { unwritable } from '../wire/rule.ts'
import { attempt, fail, type Message, type Parse, type Parsing, parseAt, piped, wrongType } from './parse.ts'

/** `optional` is skipped if its key is absent, `filled` gets `undefined` then, and any other field needs its key. */
export type ObjectField = [key: string, parse: Parse, absence?: 'optional' | 'filled']

/** Every key that a contract has named so far. Any other is a sender's data, which traces hide. */
export const declaredKeys: Set<unknown> = new Set(['cookie'])

const refuseKeys = (keys: string[], input: unknown, parsing: Parsing, message: Message) =>
  keys.length && fail(input, parsing, { code: 'unrecognized_keys', keys, continue: true }, message)

/** Whether a container has as many issues as it collects. Those beyond are dropped. */
function isFull({ issues, limit }: Parsing, start: number): boolean {
  if (issues.length - start < limit) return false
  issues.length = start + limit
  return true
}

function parseEntries(
  keys: string[],
  parse: Parse,
  input: Record<string, unknown>,
  output: typeof input,
  parsing: Parsing,
  start: number,
): void {
  for (const key of keys) {
    if (isFull(parsing, start)) break
    // Assigning to this key would replace the prototype.
    if (key !== '__proto__') output[key] = parseAt(key, parse, input[key], parsing)
  }
}

/** `others` is what becomes of the keys that are not listed. Without it they are stripped. */
export function object(fields: ObjectField[], others?: Parse | 'refused', message?: Message): Parse {
  const listed = new Set(fields.map(([key]) => key))
  for (const key of listed) declaredKeys.add(key)
  return (input, parsing) => {
    if (typeof input !== 'object' || !input || Array.isArray(input)) return wrongType(input, parsing, 'object', message)
    const output: Record<string, unknown> = {}
    const { issues } = parsing
    const start = issues.length
    for (const [key, parse, absence] of fields) {
      const given = input[key]
      const isAbsent = given === undefined && !(key in input)
      if (isAbsent && absence === 'optional') continue
      const known = issues.length
      const value = parseAt(key, parse, given, parsing)
      if (!isAbsent || absence) output[key] = value
      else if (issues.length === known)
        fail(value, parsing, { code: 'invalid_type', expected: 'nonoptional', path: [key] })
    }
    if (!others) return output
    const keys = Object.keys(input).filter((key) => !listed.has(key))
    if (others === 'refused') refuseKeys(keys, input, parsing, message)
    else parseEntries(keys, others, input, output, parsing, start)
    return output
  }
}

/** A list that is longer than `longest` is left to the check of its length. */
export const array =
  (item: Parse, longest = Infinity, message?: Message): Parse =>
  (input, parsing) => {
    if (!Array.isArray(input)) return wrongType(input, parsing, 'array', message)
    if (input.length > longest) return input
    const start = parsing.issues.length
    const output = Array(input.length)
    for (let index = 0; index < input.length && !isFull(parsing, start); index++)
      output[index] = parseAt(index, item, input[index], parsing)
    return output
  }

export const record =
  (key: Parse, value: Parse, message?: Message): Parse =>
  (input, parsing) => {
    if (!isPlainObject(input)) return wrongType(input, parsing, 'record', message)
    const [output, start] = [{}, parsing.issues.length]
    const keys = Object.keys(input).filter((own) => own !== '__proto__')
    const refused = new Set(keys.filter((own) => attempt(key, own, parsing).issues.length))
    const accepted = keys.filter((own) => !refused.has(own))
    parseEntries(accepted, value, input, output, parsing, start)
    for (const own of [...refused].slice(0, parsing.limit))
      fail(own, parsing, { code: 'invalid_key', origin: 'record', path: [own] }, message)
    return output
  }

/** A record with listed keys. With the path `dropsAt`, other keys are dropped with a warning, and without it refused. */
export const listedRecord =
  (keys: string[], value: Parse, isPartial: boolean, dropsAt?: string[], message?: Message): Parse =>
  (input, parsing) => {
    if (!isPlainObject(input)) return wrongType(input, parsing, 'record', message)
    const given = Object.keys(input)
    const others = given.filter((key) => !keys.includes(key) && (dropsAt || key !== '__proto__' || !isPartial))
    const parsed = isPartial ? given.filter((key) => keys.includes(key)) : keys
    const output = Object.fromEntries(parsed.map((key) => [key, parseAt(key, value, input[key], parsing)]))
    if (!dropsAt) refuseKeys(others, input, parsing, message)
    else if (others.length) parsing.warn?.(droppedKey(dropsAt, others[0] as string))
    return output
  }

export const optional =
  (parse: Parse): Parse =>
  (value, parsing) =>
    value === undefined ? value : parse(value, parsing)

export const nullable =
  (parse: Parse): Parse =>
  (value, parsing) =>
    value === null ? value : parse(value, parsing)

export const required =
  (parse: Parse, message?: Message): Parse =>
  (given, parsing) => {
    const known = parsing.issues.length
    const value = parse(given, parsing)
    return value === undefined && parsing.issues.length === known
      ? wrongType(value, parsing, 'nonoptional', message)
      : value
  }

export const withDefault =
  (parse: Parse, give: () => unknown): Parse =>
  (given, parsing) => {
    const value = given === undefined ? given : parse(given, parsing)
    return value === undefined ? give() : value
  }

export const frozen = (parse: Parse): Parse => piped(parse, Object.freeze)

/** JSON would write `undefined` in a list as `null`. */
export const defined = (parse: Parse): Parse =>
  piped(parse, (wire, parsing) => (wire === undefined ? void unwritable(parsing) : wire))
