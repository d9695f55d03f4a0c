import { BIGINT_PATTERN, type Extension } from '@routelock/openapi/internal-json-schema'
import { formatSamples, Random } from '@routelock/sample'
import { formatCheck } from '../read-openapi/format-check.ts'
import type { Test } from './term.ts'

const SUBSETS: Record<string, RegExp> = {
  email: /^[a-z]+@example\.com$/,
  uri: /^https:\/\/example\.com\/[a-z]*$/,
  'uri-reference': /^\/[a-z]*$/,
  byte: /^([a-z]{4})+$/,
}

/** Values at the edges of a format, where a narrower rule tends to differ from it. */
const EDGES: Record<string, string[]> = {
  'date-time': ['2025-01-01T12:00:00+02:00', '2025-01-01T12:00:00Z'],
  uuid: ['12345678-1234-1234-1234-123456789012'],
  uri: ['mailto:someone@example.com', 'http://example.org'],
}

export const samplesOf = (format: string): string[] =>
  Object.hasOwn(formatSamples, format)
    ? [(formatSamples[format] as (random: Random) => string)(new Random(format)), ...(EDGES[format] ?? [])]
    : []

const CODE_WORDS: Record<string, string> = {
  refine: 'a refinement',
  'custom-format': 'a custom format',
  includes: 'a required part at a position',
  xor: 'a choice of exactly one member',
  record: 'a check on its keys',
  property: 'a rule for a property',
  properties: 'a rule for its properties',
}

function wordsFor(id: string, limits: string | undefined): string {
  const [kind = '', detail = ''] = id.split(':')
  if (kind === 'format') return `format ${detail}`
  if (kind.endsWith('-limits')) return limits ?? `limits on the ${kind.replace('-limits', '').toUpperCase()}`
  return Object.hasOwn(CODE_WORDS, kind) ? (CODE_WORDS[kind] as string) : `the rule ${kind}`
}

/** A check that is code. One of zod's own formats still comes with values that pass it. */
export function codeTest(id: string, limits?: string): Test {
  const detail = id.split(':')[1] ?? ''
  const format = detail === 'url' ? 'uri' : detail
  const words = wordsFor(id, limits)
  return { id, words, samples: samplesOf(format), ...(format === 'uri' && { subset: SUBSETS.uri as RegExp }) }
}

/** Text that comes through whole where a list is split at commas. */
export const ONE_ITEM: RegExp = /^[^,\s]([^,]*[^,\s])?$/

export function formatTest(format: string): Test | undefined {
  const passes = formatCheck(format)
  const test = {
    id: `format ${format}`,
    words: `format ${format}`,
    samples: samplesOf(format),
    ...(Object.hasOwn(SUBSETS, format) && { subset: SUBSETS[format] as RegExp }),
  }
  if (passes === true) return
  return passes ? { ...test, passes } : test
}

const MONTH_AND_DAY = String.raw`(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31`
const LEAP_YEAR = String.raw`\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00`
const DAY = String.raw`(?:\d{4}-(?:${MONTH_AND_DAY})|(?:${LEAP_YEAR})-02-29)`
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`

/** What `toISOString` writes for the years 0 to 9999. */
export const SENT_DATE: RegExp = new RegExp(String.raw`^${DAY}T${CLOCK}:[0-5]\d\.\d{3}Z$`)

/** The usual texts that a date is read from: a day, or a time with an offset. */
export const READ_DATE: RegExp = new RegExp(String.raw`^${DAY}(?:T${CLOCK}(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]${CLOCK}))?$`)

/** The instant or integer that a text stands for. */
function magnitudeOf(type: Extension['type'], value: unknown): bigint | undefined {
  const text = `${value}`
  if (type === 'bigint') return BIGINT_PATTERN.test(text) ? BigInt(text) : undefined
  return READ_DATE.test(text) ? BigInt(Date.parse(text)) : undefined
}

export function rangeTests({ type, min, max }: Extension): Test[] {
  const write = (value: bigint) => (type === 'date' ? new Date(Number(value)).toJSON() : `${value}`)
  return Object.entries({ min, max }).flatMap(([side, given]) => {
    if (given === undefined) return []
    const bound = BigInt(given)
    const within = (value: bigint | undefined) =>
      value !== undefined && (side === 'min' ? value >= bound : value <= bound)
    return {
      id: `${type} ${side} ${bound}`,
      words: `${side === 'min' ? 'from' : 'up to'} ${write(bound)}`,
      bound,
      samples: [bound, bound - 1n, bound + 1n].map(write),
      passes: (value) => within(magnitudeOf(type, value)),
      implies: (other) => other.id.startsWith(`${type} ${side} `) && (other.bound === bound || !within(other.bound)),
    } satisfies Test
  })
}
