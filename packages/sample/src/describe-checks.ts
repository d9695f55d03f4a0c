import type { Check, Node } from '@routelock/contracts/internal'
import { util } from 'zod/v4/core'
import type { Extension, JsonSchema } from './json-schema.ts'

/** Names code that JSON Schema cannot express, so that a change to it is seen. */
export interface CodeNamer {
  /** `owner` is the schema that runs it, and `check` the check itself, if it is one. */
  name(kind: string, code: unknown, owner: Node, check?: Check): string
  /** The function or constant behind a default, without calling it. */
  defaultOf(node: Node): unknown
}

type CheckDef = Check['_zod']['def']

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

/** zod decides these with a function, whatever expression it also has for them. */
const BY_FUNCTION = /^(url|ipv6|cidrv6|base64|base64url|jwt|credit_card|iban)$/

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

function describeFormat(schema: JsonSchema, def: CheckDef, opaque: (kind: string, code: unknown) => void): void {
  const format = def.format as string
  const pattern = def.pattern as RegExp | undefined
  const standard = !def.local && !schema.format && Object.hasOwn(STANDARD_FORMATS, format) && STANDARD_FORMATS[format]
  if (standard) schema.format = standard
  if (format === 'base64' || format === 'base64url') schema.contentEncoding = format
  if (def.fn && !pattern) opaque('custom-format', def.fn)
  else if (def.position !== undefined) opaque('includes', [def.includes, def.position])
  else if (!pattern || (BY_FUNCTION.test(format) && !def.fn)) {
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

/** Writes a schema's checks as keywords where there are any for them, and as fingerprints otherwise. */
export function describeChecks(schema: JsonSchema, node: Node, namer: CodeNamer | undefined): void {
  const { type, check: own } = node._zod.def
  // A format such as `z.email()` is its own first check.
  const checks = [...(own ? [node as unknown as Check] : []), ...(node._zod.def.checks ?? [])].filter(
    ({ _zod }) => !/^(meta|describe)$/.test(_zod.def.check),
  )
  const unit = type === 'string' ? 'Length' : type === 'array' || type === 'tuple' ? 'Items' : undefined
  const isRanged = type === 'date' || type === 'bigint'

  checks.forEach((check, index) => {
    const { def } = check._zod
    const named = (kind: string, code: unknown) => namer?.name(kind, code, node, check) ?? kind
    const opaque = (kind: string, code: unknown) => note(schema, 'checks', named(kind, code))
    const isLower = def.check === 'greater_than'
    const lengths = { min: def.minimum ?? def.length ?? def.size, max: def.maximum ?? def.length ?? def.size }

    if (def.check === 'keywords') conjoin(schema, JSON.parse(JSON.stringify(def.keywords)))
    else if (def.check === 'overwrite') {
      // Checks before an overwrite see the wire value, and those after it see the new one.
      const before = checks
        .slice(0, index)
        .map(({ _zod }) => _zod.def.check)
        .filter((kind) => kind !== 'overwrite')
      note(schema, 'effects', named('overwrite', def.tx) + (before.length ? ` after ${before}` : ''))
    } else if (def.check === 'string_format' && type === 'string') describeFormat(schema, def, opaque)
    else if (def.check.includes('length') && unit) {
      for (const side of ['min', 'max'] as const)
        if (lengths[side] !== undefined) tighten(schema, `${side}${unit}`, lengths[side] as number)
    } else if (def.check.includes('size') && type === 'file') {
      for (const side of ['min', 'max'] as const)
        if (Number.isFinite(lengths[side])) tightenRange(schema, side, BigInt(Math.floor(lengths[side] as number)))
    } else if (def.check === 'mime_type' && type === 'file')
      extend(schema, {
        mime: (def.mime as string[]).filter((mime) => schema['x-routelock']?.mime?.includes(mime) ?? true),
      })
    else if (def.check.endsWith('_than') && type === 'number')
      tighten(
        schema,
        def.inclusive ? (isLower ? 'minimum' : 'maximum') : isLower ? 'exclusiveMinimum' : 'exclusiveMaximum',
        def.value as number,
      )
    else if (def.check.endsWith('_than') && isRanged)
      tightenRange(
        schema,
        isLower ? 'min' : 'max',
        BigInt((def.value as Date).valueOf()) + (def.inclusive ? 0n : isLower ? 1n : -1n),
      )
    else if (def.check === 'multiple_of' && type === 'number' && def.value)
      conjoin(schema, { multipleOf: Math.abs(def.value as number) })
    else if (def.check === 'number_format' && type === 'number')
      describeNumberFormat(schema, def.format as keyof typeof util.NUMBER_FORMAT_RANGES)
    else if (def.check === 'bigint_format' && type === 'bigint') {
      const [min, max] = util.BIGINT_FORMAT_RANGES[def.format as 'int64']
      tightenRange(schema, 'min', min)
      tightenRange(schema, 'max', max)
    } else if (def.check === 'custom') opaque('refine', [def.fn ?? check._zod.check, def.when])
    else opaque(def.check, { ...def, error: undefined, when: undefined })
  })
}

function describeNumberFormat(schema: JsonSchema, format: keyof typeof util.NUMBER_FORMAT_RANGES): void {
  if (format.includes('int')) schema.type = 'integer'
  // In a Routelock document, an integer is a safe integer.
  if (format === 'safeint' || format === 'float64') return
  const [min, max] = util.NUMBER_FORMAT_RANGES[format]
  tighten(schema, 'minimum', min)
  tighten(schema, 'maximum', max)
}
