import { findString, type StringGoal } from '@routelock/sample'
import { admits } from './admits.ts'
import { decimalPlaces, scale } from './decimal.ts'
import { ONE_ITEM } from './formats.ts'
import type { Outcome } from './outcome.ts'
import type { Branch } from './term.ts'

const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a)
const floorDivide = (a: bigint, b: bigint) => a / b - (a % b < 0n ? 1n : 0n)

export function solveNumber(branch: Branch): Outcome {
  const { min, max, steps = [], notSteps = [], excluded = [] } = branch
  if (min === max) return admits(branch, min) === false ? 'empty' : { value: min }
  const places = decimalPlaces([min, max, ...steps, ...notSteps]) + 3
  const scaled = (value: number) => scale(value, places)
  const unwanted = notSteps.map(scaled)

  function search(step: bigint): Outcome {
    if (unwanted.some((other) => step % other === 0n)) return 'empty'
    const first = min === -Infinity ? undefined : floorDivide(scaled(min) - (branch.minOpen ? 0n : 1n), step) + 1n
    const last = max === Infinity ? undefined : floorDivide(scaled(max) - (branch.maxOpen ? 1n : 0n), step)
    const inRange = (count: bigint) => (first === undefined || count >= first) && (last === undefined || count <= last)
    const start = first !== undefined && first > 1n ? first : last !== undefined && last < 1n ? last : 1n
    // Far from zero, neighbours round to one double, and then a miss proves nothing.
    const isExact = Math.abs(Number(`${start * step}e-${places}`)) < Number.MAX_SAFE_INTEGER / 2
    for (let distance = 0n; distance < 1000 + excluded.length; distance++) {
      const counts = [start + distance, start - distance - 1n, ...(isExact || distance ? [] : [start * 2n])].filter(
        inRange,
      )
      if (!counts.length) return isExact || !distance ? 'empty' : 'unknown'
      for (const count of counts) {
        const value = Number(`${count * step}e-${places}`)
        if (Number.isFinite(value) && admits(branch, value) !== false) return { value }
      }
    }
    return 'unknown'
  }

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
