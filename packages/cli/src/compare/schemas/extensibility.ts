// What it means for a change that an enum or a union is extensible, or is not.
import { canBeUnknown } from '../../read-openapi/linked.ts'
import { admits } from '../../value-sets/admits.ts'
import { narrow } from '../../value-sets/algebra.ts'
import { valuesAt } from '../../value-sets/overlap.ts'
import { type Branch, type Scalar, type Term, union } from '../../value-sets/term.ts'
import { readingsOf } from '../../value-sets/views.ts'
import type { Judgement } from '../changes/change-kind.ts'
import { declaredBranches } from '../changes/describe-values.ts'
import { noLongerExtensible, nowExtensible } from '../changes/values.ts'
import type { ComparisonOptions } from './difference.ts'

const isExtensible = (term: Term) => term.branches().some(({ extensible }) => extensible)

export function extensibilityChange(before: Term, after: Term): Judgement | undefined {
  if (isExtensible(before) !== isExtensible(after)) return isExtensible(after) ? nowExtensible() : noLongerExtensible()
}

/** Whether the receiver may take one of the sender's values for an unknown member. */
export function maySendUnknown(sender: Term, receiver: Term, { solver, isText }: ComparisonOptions): boolean {
  const branches = receiver.branches()
  const first = branches.findIndex(({ extensible }) => extensible)
  if (first < 0) return false
  // A member of a union around it that comes earlier gets the value first.
  const earlier = branches.slice(0, first).filter(({ implied }) => !implied)
  const unknown = branches
    .filter(({ isUnknown }) => isUnknown)
    .map(({ tests: _, ...branch }) => ({ ...branch, nots: [union(...earlier)] }))
  // In text, a number or a boolean arrives as a string.
  const isScalar = ({ type, implied }: Branch) => !implied && (type === 'number' || type === 'boolean')
  const isRespelled = isText && sender.branches().some(isScalar) && !branches.some(isScalar)
  if (isRespelled && unknown.some(({ type }) => type === 'string')) return true
  return sender.branches().some((own) => unknown.some((other) => solver.isPossible(narrow(own, other))))
}

/** Whether the receiver knows a member of an extensible schema that the sender no longer has. */
export function hasLostMember(sender: Term, receiver: Term): boolean {
  const sent = sender.branches()
  // In text, a value that is not listed may be written as a member is.
  const formsOf = (own: Branch, value: Scalar) => (own.values ? [value] : [value, ...readingsOf(`${value}`)])
  const maySend = (value: Scalar) => sent.some((own) => formsOf(own, value).some((form) => admits(own, form) !== false))
  return receiver.branches().some(({ extensible: key, implied, values, ...branch }) => {
    if (!key || implied) return false
    if (key === true) return !!values?.some((value) => !maySend(value))
    const tags = sent.flatMap((own) => valuesAt(own, key) ?? [])
    return !!valuesAt(branch, key)?.some((tag) => !tags.includes(tag))
  })
}

/** Whether each side lists a value that the other does not. Where both pass all the same, one may be the other's new name. */
export function swapsMembers(sender: Term, receiver: Term): boolean {
  const [sent = [], read = []] = [sender, receiver].map((term) =>
    declaredBranches(term).flatMap(({ values = [] }) => values.filter(canBeUnknown).map(String)),
  )
  return sent.some((value) => !read.includes(value)) && read.some((value) => !sent.includes(value))
}
