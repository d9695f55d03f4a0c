// What it means for a change that an enum or a union is extensible, or is not.
import { narrow } from '../../value-sets/algebra.ts'
import { valuesAt } from '../../value-sets/overlap.ts'
import { type Branch, type Term, union } from '../../value-sets/term.ts'
import type { Judgement } from '../kinds/change-kind.ts'
import { declaredBranches } from '../kinds/describe-values.ts'
import { MAKE_IT_EXTENSIBLE } from '../kinds/rejection.ts'
import { noLongerExtensible, nowExtensible } from '../kinds/values.ts'
import type { Options } from './difference.ts'

const isExtensible = (term: Term) => term.branches().some(({ extensible }) => extensible)

export function extensibilityChange(before: Term, after: Term): Judgement | undefined {
  if (isExtensible(before) !== isExtensible(after)) return isExtensible(after) ? nowExtensible() : noLongerExtensible()
}

/** Whether the receiver may take one of the sender's values for an unknown member. */
export function maySendUnknown(sender: Term, receiver: Term, { solver }: Options): boolean {
  const branches = receiver.branches()
  const first = branches.findIndex(({ extensible }) => extensible)
  if (first < 0) return false
  // A member of a union around it that comes earlier gets the value first.
  const earlier = branches.slice(0, first).filter(({ implied }) => !implied)
  const unknown = branches
    .filter(({ isUnknown }) => isUnknown)
    .map(({ tests: _, ...branch }) => ({ ...branch, nots: [union(...earlier)] }))
  return sender.branches().some((own) => unknown.some((other) => solver.isPossible(narrow(own, other))))
}

const isListed = ({ type, values }: Branch) => !!values && (type === 'string' || type === 'number')

/** For a response that a deployed client rejects because its list of members is closed. */
export function adviceFor(rejected: Branch[], receiver: Term, { exact, senderIsOld }: Options): string | undefined {
  const known = declaredBranches(receiver).filter(({ type }) => type !== 'null')
  if (!exact || senderIsOld || !known.length || isExtensible(receiver)) return
  const isTag = (key: string) => [...known, ...rejected].every((branch) => valuesAt(branch, key)?.length)
  const isUnion = known.length > 1 && known[0]?.required?.some(isTag)
  if (isUnion || [...known, ...rejected].every(isListed)) return MAKE_IT_EXTENSIBLE
}
