import { derived, runDerived } from '@routelock/contracts/internal'
import { BIGINT_PATTERN, type Extension, formatSamples, Random } from '@routelock/sample'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { $ZodDate, regexes } from 'zod/v4/core'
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

/** A check that is code. One of zod's own formats still comes with values that pass it. */
export function codeTest(id: string): Test {
  const [kind = '', detail = ''] = id.split(':')
  const words = `${kind === 'refine' ? 'refinement' : kind} ${detail}`.trim()
  const format = detail === 'url' ? 'uri' : detail
  return { id, words, samples: samplesOf(format), ...(format === 'uri' && { subset: SUBSETS.uri as RegExp }) }
}

export function formatTest(format: string): Test | undefined {
  const known = Object.hasOwn(fullFormats, format) ? fullFormats[format as 'date'] : undefined
  const check = typeof known === 'object' && 'validate' in known ? known.validate : known
  const test = {
    id: `format ${format}`,
    words: `format ${format}`,
    samples: samplesOf(format),
    ...(Object.hasOwn(SUBSETS, format) && { subset: SUBSETS[format] as RegExp }),
  }
  if (check === true) return
  if (check instanceof RegExp) return { ...test, passes: (value) => check.test(`${value}`) }
  return typeof check === 'function'
    ? { ...test, passes: (value) => !!(check as (text: unknown) => unknown)(value) }
    : test
}

const DATE = new $ZodDate({ type: 'date' })

/** The instant or integer that a text stands for. */
function magnitudeOf(type: Extension['type'], text: unknown): bigint | undefined {
  if (type === 'bigint') return BIGINT_PATTERN.test(`${text}`) ? BigInt(`${text}`) : undefined
  try {
    return BigInt(Number(runDerived(derived(DATE, 'json', false), text)))
  } catch {
    return
  }
}

/** What `toISOString` writes for the years 0 to 9999. */
export const SENT_DATE: RegExp = regexes.datetime({ precision: 3 })

/** The texts that a date is read from: a day, or a time with an offset. */
export const READ_DATE: RegExp = new RegExp(
  [regexes.date, regexes.datetime({ offset: true }), regexes.datetime({ offset: true, precision: -1 })]
    .map(({ source }) => source)
    .join('|'),
)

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
