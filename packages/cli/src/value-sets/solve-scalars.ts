import { findString, type StringGoal } from '@routelock/sample'
import { admits } from './admits.ts'
import { decimalPlaces, scale } from './decimal.ts'
import { ONE_ITEM } from './formats.ts'
import type { Outcome } from './outcome.ts'
import type { Branch } from './term.ts'

const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a)
const floorDivide = (a: bigint, b: bigint) => a / b - (a % b < 0n ? 1n : 0n)

/** The multiples of a step, where every number is scaled to a whole one by `places` decimal places. */
interface Grid {
  step: bigint
  places: number
}

/** The first and last multiple within a branch's bounds, as counts of the step. */
function countsWithin(
  { min, max, minOpen, maxOpen }: Branch,
  { step, places }: Grid,
): [bigint | undefined, bigint | undefined] {
  const first = min === -Infinity ? undefined : floorDivide(scale(min, places) - (minOpen ? 0n : 1n), step) + 1n
  const last = max === Infinity ? undefined : floorDivide(scale(max, places) - (maxOpen ? 1n : 0n), step)
  return [first, last]
}

function nearestToOne(first: bigint | undefined, last: bigint | undefined): bigint {
  if (first !== undefined && first > 1n) return first
  return last !== undefined && last < 1n ? last : 1n
}

/** Looks outwards from the plainest number on a grid. */
function searchGrid(branch: Branch, grid: Grid): Outcome {
  const { step, places } = grid
  if (branch.notSteps?.some((other) => step % scale(other, places) === 0n)) return 'empty'
  const [first, last] = countsWithin(branch, grid)
  const inRange = (count: bigint) => count >= (first ?? count) && count <= (last ?? count)
  const numberAt = (count: bigint) => Number(`${count * step}e-${places}`)
  const fits = (value: number) => Number.isFinite(value) && admits(branch, value) !== false
  const start = nearestToOne(first, last)
  // Far from zero, neighbours round to one double, and then a miss proves nothing.
  const isExact = Math.abs(numberAt(start)) < Number.MAX_SAFE_INTEGER / 2
  for (let distance = 0n; distance < 1000 + (branch.excluded?.length ?? 0); distance++) {
    const isSure = isExact || !distance
    const farOff = isExact || distance ? [] : [start * 2n]
    const counts = [start + distance, start - distance - 1n, ...farOff].filter(inRange)
    if (!counts.length) return isSure ? 'empty' : 'unknown'
    const value = counts.map(numberAt).find(fits)
    if (value !== undefined) return { value }
  }
  return 'unknown'
}

export function solveNumber(branch: Branch): Outcome {
  const { min, max, steps = [], notSteps = [] } = branch
  if (min === max) return admits(branch, min) === false ? 'empty' : { value: min }
  const places = decimalPlaces([min, max, ...steps, ...notSteps]) + 3
  const scaled = (value: number) => scale(value, places)
  const search = (step: bigint) => searchGrid(branch, { step, places })
  if (steps.length) return search(steps.map(scaled).reduce((a, b) => (a * b) / gcd(a, b)))
  // Between two different numbers there is always another, so ever finer grids are tried.
  const grids = [
    scaled(1),
    scaled(0.5),
    ...Array.from({ length: places }, (_, index) => 10n ** BigInt(places - index - 1)),
  ]
  for (const step of grids) {
    const outcome = search(step)
    if (typeof outcome === 'object') return outcome
  }
  return 'unknown'
}

const literal = (text: unknown) => `${text}`.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

export function solveString(branch: Branch): Outcome {
  const { min, max, excluded = [], patterns = [], notPatterns = [], tests = [], notTests = [] } = branch
  const fits = (value: string) => admits(branch, value) !== false
  const fresh = excluded.length ? [`a${excluded.length}`, `${excluded.length}`] : []
  const samples = [...(branch.samples ?? []), ...[...tests, ...notTests].flatMap((test) => test.samples ?? [])]
  const likely = [...samples, ...(notPatterns.includes(ONE_ITEM) ? ['a, b'] : []), 'a', ...fresh, '1', ''].find(fits)
  if (likely !== undefined) return { value: likely }

  const failing = excluded.length
    ? [...notPatterns, new RegExp(`^(?:${excluded.map(literal).join('|')})$`, 'u')]
    : notPatterns
  const goal: StringGoal = { matching: patterns, failing, min: Math.ceil(min), max }
  const found = findString(goal)
  if (found === 'none') return 'empty'
  const subsets = tests.flatMap(({ subset }) => subset ?? [])
  for (const candidate of [
    subsets.length ? findString({ ...goal, matching: [...patterns, ...subsets] }) : 'unknown',
    found,
  ])
    if (typeof candidate === 'object' && fits(candidate.text)) return { value: candidate.text }
  const odd = [' ', 'a b', 'A'].find(fits)
  return odd === undefined ? 'unknown' : { value: odd }
}
