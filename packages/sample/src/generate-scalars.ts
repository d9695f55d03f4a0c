import { compilePattern, type Keywords, regexOf } from '@routelock/openapi/internal-json-schema'
import { formatSamples, plausibleText, RECENT, unusualText } from './plausible.ts'
import type { Random } from './random.ts'
import { fitsGoal, randomString } from './strings.ts'

type Scalar = Keywords<unknown, unknown>

export interface Mood {
  random: Random
  /** Whether to go for extremes and odd shapes, and not for data that looks real. */
  unusual: boolean
  /** Constants from the code under test. Values at and around them are the likeliest to matter. */
  clues: readonly (string | number)[]
}

/** The part of a range that is closest to a preferred one. */
function near(low: number, high: number, [from, to]: [number, number]): [number, number] {
  const start = Math.max(low, Math.min(from, high - (to - from)))
  return [start, Math.min(high, start + (to - from))]
}

function numberClue({ random, clues, unusual }: Mood): number | undefined {
  const numbers = clues.filter((clue) => typeof clue === 'number')
  return unusual && numbers.length && random.chance(0.5)
    ? random.pick(numbers) * random.pick([1, 1, 1, -1]) + random.int(-1, 1)
    : undefined
}

export function generateCount(min: number, max: number, usual: [number, number], mood: Mood): number {
  const clue = numberClue(mood)
  if (clue !== undefined && clue >= min && clue <= Math.min(max, 2000)) return Math.floor(clue)
  return mood.random.int(...near(min, max, mood.unusual ? [0, usual[1] + 1] : usual))
}

export function generateNumber(schema: Scalar & { allOf?: unknown[] }, integer: boolean, mood: Mood): number {
  const { random, unusual } = mood
  const low = Math.max(schema.minimum ?? -Infinity, schema.exclusiveMinimum ?? -Infinity)
  const high = Math.min(schema.maximum ?? Infinity, schema.exclusiveMaximum ?? Infinity)
  const steps = [schema, ...((schema.allOf ?? []) as Scalar[])].flatMap(({ multipleOf }) => multipleOf ?? [])
  let step = steps.length
    ? steps.reduce((product, factor) => product * factor)
    : integer || random.chance(0.3)
      ? 1
      : 0.01
  if (integer && !Number.isInteger(step))
    step *=
      Array.from({ length: 1000 }, (_, index) => index + 1).find((count) => Number.isInteger(tidy(step * count))) ?? 1
  const first =
    Math.ceil(tidy(low / step)) + Number(tidy(Math.ceil(tidy(low / step)) * step) === schema.exclusiveMinimum)
  const last =
    Math.floor(tidy(high / step)) - Number(tidy(Math.floor(tidy(high / step)) * step) === schema.exclusiveMaximum)
  if (first > last) return low / 2 + high / 2
  const clue = numberClue(mood)
  const reach = unusual ? random.pick([2, 10, 1000, 1e6]) : 500
  const count =
    clue === undefined
      ? random.int(...near(first, last, [unusual ? -Math.ceil(reach / step) : 1, Math.ceil(reach / step)]))
      : Math.round(clue / step)
  return tidy(Math.min(Math.max(count, first), last) * step) + 0
}

/** Drops the noise that binary arithmetic leaves on a decimal. */
const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(14)))

function generateRanged(schema: Scalar, mood: Mood): string {
  const { type, min, max } = schema['x-routelock'] ?? {}
  if (type === 'date') {
    const span: [number, number] = mood.unusual ? [0, Date.UTC(2100, 0)] : RECENT
    const [from, to] = near(Number(min ?? -Infinity), Number(max ?? Infinity), span)
    return new Date(Math.max(from, Math.floor(mood.random.int(from, to) / 60_000) * 60_000)).toISOString()
  }
  const value = BigInt(Math.round(numberClue(mood) ?? mood.random.int(mood.unusual ? -1000 : 1, 100_000)))
  return min && value < BigInt(min) ? min : max && value > BigInt(max) ? max : `${value}`
}

function candidateText(schema: Scalar, field: string, mood: Mood): string {
  const { random, unusual, clues } = mood
  const format = [schema.format, ...(schema['x-routelock']?.checks ?? []).map((id) => id.split(':')[1])].find(
    (name) => name && Object.hasOwn(formatSamples, name),
  )
  const usual = format ? (formatSamples[format] as (random: Random) => string)(random) : plausibleText(field, random)
  if (!unusual) return usual
  const texts = clues.filter((clue) => typeof clue === 'string')
  if (texts.length && random.chance(0.4)) {
    const clue = random.pick(texts)
    return random.pick([
      clue,
      clue,
      clue + usual,
      usual + clue,
      usual.replace(/@?example\.com/, clue),
      usual.replace('https', clue),
    ])
  }
  const length = numberClue(mood)
  if (length !== undefined && random.chance(0.3)) return `${length}`
  return length !== undefined && length >= 0 && length < 100_000
    ? 'a'.repeat(length)
    : random.chance(0.2)
      ? usual
      : unusualText(random)
}

export function generateString(schema: Scalar, field: string, mood: Mood): string | undefined {
  const extension = schema['x-routelock'] ?? {}
  if (extension.type) return generateRanged(schema, mood)
  const sources = [schema, ...((schema.allOf ?? []) as Scalar[])].flatMap(({ pattern }) => pattern ?? [])
  const matching = [
    ...sources.map(compilePattern),
    ...[extension.format ?? [], extension.patterns ?? []].flat().map(regexOf),
  ]
  const goal = { matching, failing: [], min: schema.minLength ?? 0, max: schema.maxLength ?? Infinity }
  const text = candidateText(schema, field, mood)
  const resized = [...text.padEnd(goal.min, ` ${text || 'a'}`)].slice(0, goal.max).join('').replace(/ $/, 's')
  const fitting = [text, resized].find((candidate) => fitsGoal(candidate, goal))
  if (fitting !== undefined) return fitting
  // A long enough walk keeps the tail of a fixed-length id from being all the same character.
  return randomString(
    goal,
    mood.random,
    generateCount(goal.min, goal.max, /\{\d\d/.test(`${matching}`) ? [24, 40] : [6, 12], mood),
  )
}
