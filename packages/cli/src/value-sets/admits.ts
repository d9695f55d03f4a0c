import { isMultiple } from './decimal.ts'
import { type Branch, type Scalar, typeOf } from './term.ts'

/** Whether a branch holds a scalar. It gives `undefined` if that depends on code. */
export function admits(branch: Branch, value: Scalar): boolean | undefined {
  if (typeOf(value) !== branch.type || branch.values?.includes(value) === false || branch.excluded?.includes(value))
    return false
  if (
    typeof value === 'number' ||
    (typeof value === 'string' && (branch.min > 0 || branch.minOpen || branch.max < Infinity))
  ) {
    const size = typeof value === 'number' ? value : [...value].length
    if (
      size < branch.min ||
      size > branch.max ||
      (branch.minOpen && size === branch.min) ||
      (branch.maxOpen && size === branch.max)
    )
      return false
  }
  if (
    typeof value === 'number' &&
    (branch.steps?.some((step) => !isMultiple(value, step)) || branch.notSteps?.some((step) => isMultiple(value, step)))
  )
    return false
  if (
    typeof value === 'string' &&
    (branch.patterns?.some((pattern) => value.search(pattern) < 0) ||
      branch.notPatterns?.some((pattern) => value.search(pattern) >= 0))
  )
    return false

  if (!branch.tests && !branch.notTests && !branch.nots) return true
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
