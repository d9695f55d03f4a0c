// A response may stop using a member, and say the same with a new field that deployed clients do not read.
import { valuesAt } from '../../value-sets/overlap.ts'
import type { Term } from '../../value-sets/term.ts'
import { declaredBranches } from '../changes/describe-values.ts'
import { memberMovedToField } from '../changes/meanings.ts'
import { fieldAdded, valuesRemoved } from '../changes/values.ts'
import { type Occurrence, stepTo } from './difference.ts'

/** The values of an enum, or the objects of a tagged union. */
function countMembers(term: Term): number {
  const counts = declaredBranches(term).map((branch) => {
    if (branch.type === 'string' || branch.type === 'number') return branch.values?.length ?? 0
    return Number(!!branch.required?.some((key) => valuesAt(branch, key)?.length === 1))
  })
  return counts.reduce((sum, count) => sum + count, 0)
}

const wayTo = (edges: ReturnType<Occurrence['edges']>) => edges.map(({ step }) => stepTo(step)).join('')

export function withMovedMembers(found: Occurrence[]): Occurrence[] {
  const added = found.filter(({ kind }) => kind === fieldAdded.kind)
  return found.map((own) => {
    const isLoss = own.kind === valuesRemoved.kind && countMembers(own.local) < countMembers(own.localReceiver)
    if (!isLoss || !countMembers(own.local)) return own
    const isUnion = declaredBranches(own.local).some(({ fields }) => fields)
    const holder = wayTo(isUnion ? own.edges() : own.edges().slice(0, -1))
    const key = added.find(({ edges }) => wayTo(edges()) === holder)?.field?.key
    return key === undefined ? own : { ...own, ...memberMovedToField({ what: own.what, lost: own.key, key }) }
  })
}
