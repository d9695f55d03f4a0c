import { isPlainObject } from '../plain-data.ts'
import { droppedKey } from '../wire/extensible/dropped-key.ts'
import { unwritable } from '../wire/rule.ts'
import type { Issue, Parsed } from '../zod/node.ts'
import { joinSides } from '../zod/sides.ts'
import {
  adopt,
  attempt,
  fail,
  type Message,
  narrowable,
  type Parse,
  type Parsing,
  parseAt,
  piped,
  wrongType,
} from './parse.ts'

/**
 * What becomes of a field whose key is absent. `optional` is skipped, `filled` gets `undefined`, and so does `tried`, which
 * has no key if that is what it gives. Any other field needs its key.
 */
export type Absence = 'optional' | 'filled' | 'tried'

export type ObjectField = [key: string, parse: Parse, absence?: Absence]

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
  const whole: Parse = (input, parsing) => {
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
      if (!isAbsent || absence === 'filled' || (absence && value !== undefined)) output[key] = value
      else if (!absence && issues.length === known)
        fail(value, parsing, { code: 'invalid_type', expected: 'nonoptional', path: [key] })
    }
    if (!others) return output
    const keys: string[] = []
    // zod refuses an inherited key too.
    for (const key in input) if (!listed.has(key) && (others === 'refused' || Object.hasOwn(input, key))) keys.push(key)
    if (others === 'refused') refuseKeys(keys, input, parsing, message)
    else parseEntries(keys, others, input, output, parsing, start)
    return output
  }
  return narrowable(whole, (by) => object(by.fields(fields), undefined, message))
}

/** A list that is longer than `longest` is left to the check of its length. */
export function array(item: Parse, longest = Infinity, message?: Message): Parse {
  const whole: Parse = (input, parsing) => {
    if (!Array.isArray(input)) return wrongType(input, parsing, 'array', message)
    if (input.length > longest) return input
    const start = parsing.issues.length
    const output = Array(input.length)
    for (let index = 0; index < input.length && !isFull(parsing, start); index++)
      output[index] = parseAt(index, item, input[index], parsing)
    return output
  }
  return narrowable(whole, (by) => array(by.item(item), Infinity, message))
}

/** An item that `mayBeOmitted` is left out of the result if it is absent and gives nothing. */
export type TupleItem = [parse: Parse, absence?: Absence, mayBeOmitted?: boolean]

export function tuple(items: TupleItem[], rest?: Parse, message?: Message): Parse {
  const fewest = items.map(([, absence]) => !absence).lastIndexOf(true) + 1
  const kept = items.map(([, , mayBeOmitted]) => !mayBeOmitted).lastIndexOf(true) + 1
  return (input, parsing) => {
    if (!Array.isArray(input)) return wrongType(input, parsing, 'tuple', message)
    const start = parsing.issues.length
    const refuseLength = (bound: Issue) => fail(input, parsing, { ...bound, inclusive: true, origin: 'array' }, message)
    if (!rest && input.length < fewest) return refuseLength({ code: 'too_small', minimum: fewest })
    if (!rest && input.length > items.length) refuseLength({ code: 'too_big', maximum: items.length })
    const output = []
    for (const [index, [parse, absence]] of items.entries()) {
      if (index >= input.length && index >= kept && absence === 'optional') break
      output.push(parseAt(index, parse, input[index], parsing))
    }
    while (output.length > input.length && items[output.length - 1]?.[2] && output.at(-1) === undefined) output.pop()
    for (let index = items.length; rest && index < input.length && !isFull(parsing, start); index++)
      output[index] = parseAt(index, rest, input[index], parsing)
    return output
  }
}

export const intersection = (left: Parse, right: Parse): Parse =>
  narrowable(
    (value, parsing) =>
      adopt(joinSides({ value, issues: [] }, attempt(left, value, parsing), attempt(right, value, parsing)), parsing),
    (by) => intersection(by.inside(left), by.inside(right)),
  )

/** A key that is refused as text gets a second try as a number. */
function parseKey(parse: Parse, key: string, parsing: Parsing): Parsed {
  const asText = attempt(parse, key, parsing)
  return asText.issues.length && /^-?\d+(\.\d+)?$/.test(key) ? attempt(parse, Number(key), parsing) : asText
}

/** A loose record has a parser for the values of the keys that it does not take. Any other refuses those. */
export const record =
  (key: Parse, value: Parse, message?: Message, loose?: Parse): Parse =>
  (input, parsing) => {
    if (!isPlainObject(input)) return wrongType(input, parsing, 'record', message)
    const output: Record<string, unknown> = {}
    const [start, refused] = [parsing.issues.length, [] as string[]]
    for (const own of Object.keys(input)) {
      if (isFull(parsing, start)) break
      const { value: name, issues } = parseKey(key, own, parsing)
      if (own === '__proto__' || name === '__proto__') continue
      if (!issues.length) output[name] = parseAt(own, value, input[own], parsing)
      else refused.push(own)
      if (issues.length && loose) output[own] = input[own]
    }
    if (loose) {
      if (parsing.issues.length === start) for (const own of refused) output[own] = loose(input[own], parsing)
      return output
    }
    // An intersection needs to know every refused key, so the last issue stands for all that remain.
    for (const [index, own] of refused.slice(0, parsing.limit).entries()) {
      const keys = index < parsing.limit - 1 ? [own] : refused.slice(index)
      fail(own, parsing, { code: 'invalid_key', origin: 'record', path: [own], keys }, message)
    }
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

/** JSON would write `undefined` in a list as `null`. */
export const defined = (parse: Parse): Parse =>
  piped(parse, (wire, parsing) => (wire === undefined ? void unwritable(parsing) : wire))
