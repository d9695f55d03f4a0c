import { isMultiple } from './decimal.ts'
import { type Branch, jsonTypeOf, type Scalar } from './term.ts'

function isWithin({ min, max, minOpen, maxOpen }: Branch, size: number): boolean {
  return (minOpen ? size > min : size >= min) && (maxOpen ? size < max : size <= max)
}

function admitsNumber(branch: Branch, value: number): boolean {
  const divides = (step: number) => isMultiple(value, step)
  return isWithin(branch, value) && (branch.steps?.every(divides) ?? true) && !branch.notSteps?.some(divides)
}

function admitsString(branch: Branch, value: string): boolean {
  const isBounded = branch.min > 0 || branch.minOpen || branch.max < Infinity
  if (isBounded && !isWithin(branch, [...value].length)) return false
  const matches = (pattern: RegExp) => value.search(pattern) >= 0
  return (branch.patterns?.every(matches) ?? true) && !branch.notPatterns?.some(matches)
}

/** Whether a branch holds a scalar. It gives `undefined` if that depends on code. */
export function admits(branch: Branch, value: Scalar): boolean | undefined {
  if (jsonTypeOf(value) !== branch.type || branch.values?.includes(value) === false || branch.excluded?.includes(value))
    return false
  if (typeof value === 'number' && !admitsNumber(branch, value)) return false
  if (typeof value === 'string' && !admitsString(branch, value)) return false
  return branch.tests || branch.notTests || branch.nots ? passesTests(branch, value) : true
}

function passesTests(branch: Branch, value: Scalar): boolean | undefined {
  const { tests = [], notTests = [], nots = [] } = branch
  if (contradicts(branch)) return false
  const wanted = tests.map((test) => test.passes?.(value))
  const unwanted = [
    ...notTests.map((test) => test.passes?.(value)),
    ...nots.flatMap((term) => term.branches().map((other) => admits(other, value))),
  ]
  if (wanted.includes(false) || unwanted.includes(true)) return false
  return wanted.includes(undefined) || unwanted.includes(undefined) ? undefined : true
}

/** Whether a branch must both pass and fail one test. */
export const contradicts = ({ tests = [], notTests = [] }: Branch): boolean =>
  notTests.some((unwanted) => tests.some((test) => test.id === unwanted.id || test.implies?.(unwanted)))
