import { type DeclaredCheck, defOf, inspect, type Node } from '@routelock/contracts/internal'
import { util } from 'zod/v4/core'
import type { Extension, JsonSchema } from '../json-schema.ts'

/** Names code that JSON Schema cannot express, so that a change to it is seen. */
export interface CodeNamer {
  /** The snapshot format to describe in. */
  readonly format: number
  /** What describing has found, in whichever format. */
  readonly findings: { differsInFormat4?: boolean }
  /** `owner` is the schema that runs it, if any does, and `check` the check itself, if it is one. */
  name(kind: string, code: unknown, owner: Node | undefined, check?: DeclaredCheck): string
  /** The function or constant behind a default, without calling it. */
  defaultOf(node: Node): unknown
}

/** For something that only format 4 records. It notes that the contracts need that format, and says whether this is it. */
export function recordsInFormat4(namer: CodeNamer | undefined): boolean {
  if (namer) namer.findings.differsInFormat4 = true
  return !!namer && namer.format > 3
}

type CheckDef = DeclaredCheck['def']

const STANDARD_FORMATS: Record<string, string> = {
  email: 'email',
  guid: 'uuid',
  uuid: 'uuid',
  url: 'uri',
  datetime: 'date-time',
  date: 'date',
  duration: 'duration',
  ipv4: 'ipv4',
  ipv6: 'ipv6',
  hostname: 'hostname',
}

export function extend(schema: JsonSchema, fields: Extension): Extension {
  schema['x-routelock'] = { ...schema['x-routelock'], ...fields }
  return schema['x-routelock']
}

export function note(schema: JsonSchema, list: 'checks' | 'effects' | 'patterns', entry: string): void {
  extend(schema, { [list]: [...(schema['x-routelock']?.[list] ?? []), entry] })
}

function conjoin(schema: JsonSchema, keywords: JsonSchema): void {
  if (Object.keys(keywords).some((keyword) => keyword in schema)) schema.allOf = [...(schema.allOf ?? []), keywords]
  else Object.assign(schema, keywords)
}

function tighten(
  schema: JsonSchema,
  keyword: `${'min' | 'max'}${'imum' | 'Length' | 'Items'}` | `exclusive${'Minimum' | 'Maximum'}`,
  value: number,
): void {
  if (Number.isFinite(value))
    schema[keyword] = (/min/i.test(keyword) ? Math.max : Math.min)(value, schema[keyword] ?? value)
}

function tightenRange(schema: JsonSchema, side: 'min' | 'max', value: bigint): void {
  const current = schema['x-routelock']?.[side]
  if (current === undefined || (side === 'min' ? value > BigInt(current) : value < BigInt(current)))
    extend(schema, { [side]: `${value}` })
}

const plainFlags = ({ source, flags }: RegExp) => new RegExp(source, flags.replace(/[dg]/g, ''))

export function describePattern(schema: JsonSchema, given: RegExp): void {
  const regex = plainFlags(given)
  if (/^u?$/.test(regex.flags) && (!regex.flags || !schema.pattern)) conjoin(schema, { pattern: regex.source })
  if (regex.flags) note(schema, 'patterns', `${regex}`)
}

function describeFormat(
  schema: JsonSchema,
  { def, isByFunction }: DeclaredCheck,
  opaque: (kind: string, code: unknown) => void,
): void {
  const format = def.format as string
  const pattern = def.pattern as RegExp | undefined
  const standard = !def.local && !schema.format && Object.hasOwn(STANDARD_FORMATS, format) && STANDARD_FORMATS[format]
  if (standard) schema.format = standard
  if (format === 'base64' || format === 'base64url') schema.contentEncoding = format
  if (def.fn && !pattern) opaque('custom-format', def.fn)
  else if (def.position !== undefined) opaque('includes', [def.includes, def.position])
  else if (!pattern || (isByFunction && !def.fn)) {
    const limits = [def.protocol, def.hostname, def.alg]
    opaque(`format:${format}`, undefined)
    if (limits.some(Boolean)) opaque(`${format}-limits`, limits)
    if (def.normalize) note(schema, 'effects', 'normalize-url')
  } else if (!standard) describePattern(schema, pattern)
  // These accept much less than the format that OpenAPI names, so their expression always counts.
  else if (format === 'uuid' || (format === 'datetime' && (!def.offset || def.precision != null)))
    note(schema, 'patterns', `${plainFlags(pattern)}`)
  else extend(schema, { format: `${plainFlags(pattern)}` })
}

function describeLimits(schema: JsonSchema, def: CheckDef): void {
  const limits = ['protocol', 'hostname', 'alg'].filter((name) => def[name]).map((name) => `${name} ${def[name]}`)
  if (limits.length) extend(schema, { limits: limits.join(', ') })
}

type Describe = (schema: JsonSchema, def: CheckDef) => void

const SIDES = ['min', 'max'] as const

const boundOf = (def: CheckDef, side: 'min' | 'max') =>
  (def[side === 'min' ? 'minimum' : 'maximum'] ?? def.length ?? def.size) as number

const lengthIn =
  (unit: 'Length' | 'Items'): Describe =>
  (schema, def) => {
    for (const side of SIDES) tighten(schema, `${side}${unit}`, boundOf(def, side))
  }

const fileSize: Describe = (schema, def) => {
  for (const side of SIDES)
    if (Number.isFinite(boundOf(def, side))) tightenRange(schema, side, BigInt(Math.floor(boundOf(def, side))))
}

const lengths = (describe: Describe) => ({ min_length: describe, max_length: describe, length_equals: describe })

const wholeValueOf = ({ value }: CheckDef) => BigInt((value as Date).valueOf())

const RANGE: Record<string, Describe> = {
  greater_than: (schema, def) => tightenRange(schema, 'min', wholeValueOf(def) + (def.inclusive ? 0n : 1n)),
  less_than: (schema, def) => tightenRange(schema, 'max', wholeValueOf(def) - (def.inclusive ? 0n : 1n)),
}

/** For each type of schema, the checks that keywords can say. */
const KEYWORDS: Record<string, Record<string, Describe>> = {
  string: lengths(lengthIn('Length')),
  array: lengths(lengthIn('Items')),
  tuple: lengths(lengthIn('Items')),
  number: {
    greater_than: (schema, def) => tighten(schema, def.inclusive ? 'minimum' : 'exclusiveMinimum', def.value as number),
    less_than: (schema, def) => tighten(schema, def.inclusive ? 'maximum' : 'exclusiveMaximum', def.value as number),
    multiple_of: (schema, def) => conjoin(schema, { multipleOf: Math.abs(def.value as number) }),
    number_format: (schema, def) => describeNumberFormat(schema, def.format as keyof typeof util.NUMBER_FORMAT_RANGES),
  },
  date: RANGE,
  bigint: {
    ...RANGE,
    bigint_format(schema, { format }) {
      const [min, max] = util.BIGINT_FORMAT_RANGES[format as 'int64']
      tightenRange(schema, 'min', min)
      tightenRange(schema, 'max', max)
    },
  },
  file: {
    min_size: fileSize,
    max_size: fileSize,
    size_equals: fileSize,
    mime_type(schema, { mime }) {
      extend(schema, { mime: (mime as string[]).filter((type) => schema['x-routelock']?.mime?.includes(type) ?? true) })
    },
  },
}

const givenKeywords: Describe = (schema, def) => conjoin(schema, JSON.parse(JSON.stringify(def.keywords)))

function keywordsFor(type: string, def: CheckDef): Describe | undefined {
  if (def.check === 'keywords') return givenKeywords
  // JSON Schema allows no multiple of zero.
  return def.check === 'multiple_of' && !def.value ? undefined : KEYWORDS[type]?.[def.check]
}

/** Writes a schema's checks as keywords where there are any for them, and as fingerprints otherwise. */
export function describeChecks(schema: JsonSchema, node: Node, namer: CodeNamer | undefined): void {
  const { type } = defOf(node)
  // Checks before an overwrite see the wire value, and those after it see the new one.
  const earlier: string[] = []
  for (const check of inspect(node).checks) {
    const { def } = check
    const named = (kind: string, code: unknown) => namer?.name(kind, code, node, check) ?? kind
    const opaque = (kind: string, code: unknown) => note(schema, 'checks', named(kind, code))
    if (def.check === 'overwrite') {
      note(schema, 'effects', named('overwrite', def.tx) + (earlier.length ? ` after ${earlier}` : ''))
      continue
    }
    earlier.push(def.check)
    const describe = keywordsFor(type, def)
    if (describe) describe(schema, def)
    else if (def.check === 'string_format' && type === 'string') {
      describeFormat(schema, check, opaque)
      if (namer && namer.format > 1) describeLimits(schema, def)
    } else if (def.check === 'custom') opaque('refine', [def.fn ?? check.run, def.when])
    else opaque(def.check, { ...def, error: undefined, when: undefined })
    if (namer && namer.format > 1 && check.assignsValue) note(schema, 'effects', named('assignment', check.run))
  }
}

function describeNumberFormat(schema: JsonSchema, format: keyof typeof util.NUMBER_FORMAT_RANGES): void {
  if (format.includes('int')) schema.type = 'integer'
  // In a Routelock document, an integer is a safe integer.
  if (format === 'safeint' || format === 'float64') return
  const [min, max] = util.NUMBER_FORMAT_RANGES[format]
  tighten(schema, 'minimum', min)
  tighten(schema, 'maximum', max)
}
