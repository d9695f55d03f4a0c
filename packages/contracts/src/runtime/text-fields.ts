// Objects and lists where the wire is text.
import { copyData, isPlainObject } from '../plain-data.ts'
import { type Place, unwritable } from '../wire/rule.ts'
import { losesEntry, writesNothing } from '../wire/text/empty.ts'
import { readJsonText, writeJsonText } from '../wire/text/json-spelling.ts'
import { readList, writeList } from '../wire/text/spelling.ts'
import { type ObjectField, object } from './containers.ts'
import { type Message, narrowable, type Parse, type Parsing, piped, whenWritten } from './parse.ts'
import { optional, wrapping } from './wrappers.ts'

export const listAsText = (parse: Parse, commas: boolean): Parse => piped(parse, writeList(commas) as Parse)
export const listFromText = (inner: Parse, commas: boolean): Parse =>
  wrapping(inner, (parse) => piped(readList(commas) as Parse, parse))

export const asJsonText = (parse: Parse, place: Place): Parse => piped(parse, (wire) => writeJsonText(wire, place))
export const fromJsonText = (inner: Parse, mayBeString: boolean): Parse =>
  wrapping(inner, (parse) => piped(readJsonText(mayBeString) as Parse, parse))

/** What the rules have said of one field when it was compiled. */
export interface FieldRules {
  /** The values that write nothing and would come back as something else, as JSON. `''` stands for `undefined`. */
  lost?: string[]
  /** The values that a sender passes for an absent field. */
  blanks?: unknown[]
  /** What the field is if it is absent. */
  blank?: unknown
  /** Whether empty text is a value, and not absence. */
  takesEmpty?: boolean
  isCheckbox?: boolean
}

export type TextField = [...ObjectField, rules?: FieldRules]

function withoutBlanks(fields: TextField[], input: Record<string, unknown>): unknown {
  const blanks = fields.filter(([key, , , rules]) => Object(input) === input && rules?.blanks?.includes(input[key]))
  return blanks.length
    ? { ...input, ...Object.fromEntries(blanks.map(([key, , , rules]) => [key, rules?.blank])) }
    : input
}

/** Leaves out the fields that write nothing, and refuses one that would come back as something else. */
function writeFields(written: object, parsing: Parsing, isLost: (key: string, wire: unknown) => unknown): object {
  const entries = Object.entries(written)
  const [key] = entries.find((entry) => isLost(...entry)) ?? []
  if (key !== undefined) unwritable(parsing, undefined, [key])
  return Object.assign(Object.create(null), Object.fromEntries(entries.filter(([, wire]) => !writesNothing(wire))))
}

export const recordAsText = (parse: Parse): Parse =>
  whenWritten(parse, (written, parsing) => writeFields(written, parsing, losesEntry))

export function objectAsText(fields: TextField[], others?: Parse | 'refused', message?: Message): Parse {
  const lost = new Map(fields.map(([key, , , rules]) => [key, rules?.lost]))
  const usual = object(fields as ObjectField[], others, message)
  return (input, parsing) => {
    const supplied = parsing.supplied?.map((name) => name.toLowerCase()) ?? []
    const isSupplied = (key: string) => supplied.includes(key.toLowerCase())
    const relaxed = (field: TextField) =>
      (isSupplied(field[0]) ? [field[0], optional(field[1]), 'optional'] : field) as ObjectField
    const parse = supplied.length ? object(fields.map(relaxed), others, message) : usual
    parsing.supplied = undefined
    const isLost = (key: string, wire: unknown) =>
      lost.has(key)
        ? writesNothing(wire) && !isSupplied(key) && lost.get(key)?.includes(JSON.stringify(wire) ?? '')
        : losesEntry(key, wire)
    const write: Parse = (written) => writeFields(written, parsing, isLost)
    return piped(parse, write)(withoutBlanks(fields, input), parsing)
  }
}

/** Reads each field as a browser's form writes it: an empty input is absent, and a checkbox is `on` or absent. */
export function objectFromText(fields: TextField[], others?: Parse | 'refused', message?: Message): Parse {
  const parse = object(fields as ObjectField[], others, message)
  const whole: Parse = (wire, parsing) => {
    if (!isPlainObject(wire)) return parse(wire, parsing)
    const read = Object.assign(Object.create(null), wire)
    for (const [key, , , { blank, takesEmpty, isCheckbox } = {}] of fields) {
      if (isCheckbox && read[key] === 'on') read[key] = 'true'
      if (read[key] === undefined || (read[key] === '' && !takesEmpty)) read[key] = copyData(blank)
      if (read[key] === undefined) delete read[key]
    }
    return parse(read, parsing)
  }
  return narrowable(whole, (by) => objectFromText(by.fields(fields), undefined, message))
}

/** How the fields of a query, a form or headers are spelled, in the words of zod's definitions. */
export interface Layout {
  shape?: Record<string, Layout>
  commas?: boolean
  jsonRule?: boolean
}

/** The code that writes and reads names asks a schema for these, and so asks the same of a compiled one. */
export function laidOut<T extends object>(parse: T, { shape, ...def }: Layout): T {
  const fields = shape && Object.fromEntries(Object.entries(shape).map(([key, own]) => [key, laidOut({}, own)]))
  return Object.assign(parse, { _zod: { def: { ...def, shape: fields } } })
}
