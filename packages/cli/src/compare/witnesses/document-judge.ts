// Judges witnesses by a document, where the contracts are not at hand.
import { asText } from '@routelock/sample'
import { declarationsOf, deref, hasFlag, type Linked, requiredKeys } from '../../read-openapi/linked.ts'
import { formatTest, rangeTests } from '../../value-sets/formats.ts'
import { patternsOf } from '../../value-sets/own-branches.ts'
import type { Direction } from '../../value-sets/space.ts'
import type { RunCode } from '../../value-sets/term.ts'
import { stripped } from './stripping.ts'
import { fitsKeywords, hasTwins, type Passes } from './validate.ts'

/** These let the receiver accept what the keywords beside them would reject. */
const LENIENT = /^(catch|coerce|preprocess|overwrite)/
/** These can reject what the keywords beside them accept. */
const STRICT = /^(codec|pipe|preprocess)/

/** What to assume about code that is not at hand, and whether values are read from text. */
interface Stance {
  hopeful: boolean
  isText: boolean
}

/** All that a text may be read as: a number, a boolean or nothing. A list of one may be its item. */
function readingsOf(value: unknown): unknown[] {
  if (Array.isArray(value))
    return value.length === 1 && typeof value[0] === 'string' ? [value, ...readingsOf(value[0])] : [value]
  if (typeof value !== 'string') return [value]
  if (value === 'true' || value === 'false') return [value, value === 'true']
  if (!value.trim()) return [value, null]
  return Number.isFinite(Number(value)) ? [value, Number(value)] : [value]
}

/** What each container in a text was made from. A part that travels as JSON is judged as that. */
const originals = new WeakMap<object, [unknown]>()

function remembering(value: unknown, text: unknown): unknown {
  if (typeof text !== 'object' || !text) return text
  originals.set(text, [value])
  for (const [key, member] of Object.entries(text)) remembering(Object(value)[key], member)
  return text
}

/** Whether an extensible schema may take a value for an unknown member. */
function isUnknownTo(schema: Linked, value: unknown, isText: boolean): boolean {
  const key = schema['x-routelock']?.extensible
  if (key === undefined) return false
  const lists = key === true ? [schema] : membersIn(schema).flatMap((member) => declarationsOf(member, key).map(deref))
  const known = lists.flatMap((list) => list.enum ?? [list.const])
  const tag = key === true ? value : Object(value)[key]
  const isOfType = known.some((other) => typeof tag === (isText ? 'string' : typeof other))
  return isOfType && !known.map(String).includes(`${tag}`)
}

function membersIn(schema: Linked): Linked[] {
  const { oneOf, anyOf } = deref(schema)
  return (oneOf ?? anyOf)?.flatMap(membersIn) ?? [schema]
}

export class DocumentJudge {
  private readonly withheld: 'readOnly' | 'writeOnly'
  private readonly exact: boolean
  private readonly run: RunCode

  constructor(direction: Direction, exact: boolean, run: RunCode) {
    this.withheld = direction === 'request' ? 'readOnly' : 'writeOnly'
    this.exact = exact
    this.run = run
  }

  /** Whether the value is valid, whatever the code that is not at hand would say. */
  surelyAccepts(schema: Linked, value: unknown): boolean {
    return this.validate(schema, value, { hopeful: false, isText: false }) === true
  }

  surelyRejects(schema: Linked, value: unknown, isText: boolean): boolean {
    return (
      this.validate(schema, value, { hopeful: true, isText: false }) === false &&
      (!isText || this.validate(schema, remembering(value, asText(value)), { hopeful: true, isText }) === false)
    )
  }

  private validate(root: Linked, whole: unknown, { hopeful, isText }: Stance): boolean | undefined {
    // Each member of a union goes over the same parts of a value, so each answer is kept.
    const answers = [false, true].map(() => new Map<unknown, Map<Linked, boolean | 'open'>>())
    const passing =
      (isHopeful: boolean): Passes =>
      (schema, value, isNegated = false) => {
        const stance = { hopeful: isHopeful !== isNegated, isText }
        const byValue = answers[Number(stance.hopeful)] as (typeof answers)[number]
        const known = byValue.get(value) ?? new Map<Linked, boolean | 'open'>()
        byValue.set(value, known)
        if (known.get(schema) === 'open') throw new RangeError('The schema contains itself')
        if (!known.has(schema))
          known.set(schema, 'open').set(schema, this.accepts(schema, value, stance, passing(stance.hopeful)))
        return known.get(schema) as boolean
      }
    try {
      return passing(hopeful)(root, whole)
    } catch (error) {
      // Nothing is confirmed by a schema that contains itself directly, or is too deep for the stack.
      if (!(error instanceof RangeError)) throw error
    }
  }

  private accepts(schema: Linked, value: unknown, { hopeful, isText }: Stance, passes: Passes): boolean {
    if (isText && schema['x-routelock']?.effects?.includes('json-text'))
      return (originals.get(value as object) ?? readingsOf(value)).some(
        (json) => this.validate(schema, json, { hopeful, isText: false }) ?? hopeful,
      )
    const lenient = schema['x-routelock']?.effects?.filter((id) => LENIENT.test(id)) ?? []
    // An overwrite that leaves the value as it is changes nothing.
    if (hopeful && lenient.some((id) => !(id.startsWith('overwrite') && this.run(id, value)))) return true
    if (hopeful && isUnknownTo(schema, value, isText)) return true
    const isSent = (key: string) => !declarationsOf(schema, key).some((field) => hasFlag(field, this.withheld))
    const required = typeof value === 'object' ? requiredKeys(schema, this.exact).filter(isSent) : []
    const isList = isText && typeof value === 'string' && schema.type?.includes('array')
    const readings = isList ? [[value]] : isText ? readingsOf(value) : [value]
    return readings.some((read) => fitsKeywords(schema, read, required, passes) && this.fitsRest(schema, read, hopeful))
  }

  /** Formats, patterns, and what only `x-routelock` says. */
  private fitsRest(schema: Linked, value: unknown, hopeful: boolean): boolean {
    const extension = schema['x-routelock'] ?? {}
    if (typeof value === 'string') {
      const format = !this.exact && schema.format ? formatTest(schema.format) : undefined
      const tests = [...rangeTests(extension), ...(format ? [format] : [])]
      if (!patternsOf(schema, this.exact).every((pattern) => value.search(pattern) >= 0)) return false
      if (!tests.every(({ passes }) => passes?.(value) ?? true)) return false
    }
    if (typeof value === 'number' && !this.fitsInteger(schema, value)) return false
    if (this.exact && schema.uniqueItems && Array.isArray(value) && hasTwins(stripped(value, schema) as unknown[]))
      return false
    const { checks = [], effects = [] } = extension
    const code = [...checks, ...effects.filter((id) => STRICT.test(id)), ...(schema.unknown ? [schema.unknown] : [])]
    const overwrites = hopeful ? [] : effects.filter((id) => id.startsWith('overwrite'))
    return code.every((id) => this.run(id, value) ?? hopeful) && overwrites.every((id) => this.run(id, value))
  }

  private fitsInteger({ type, format }: Linked, value: number): boolean {
    if (this.exact) return type !== 'integer' || Number.isSafeInteger(value)
    if (format === 'int32') return (value | 0) === value
    return format !== 'int64' || Number.isInteger(value)
  }
}
