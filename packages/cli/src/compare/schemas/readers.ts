// zod gives a value to the first member of a union that takes it. This finds the members that may get a sender's values.
import { admits } from '../../value-sets/admits.ts'
import { itemAt, memberOf, narrow } from '../../value-sets/algebra.ts'
import { overlapping } from '../../value-sets/overlap.ts'
import { ANY, type Branch, isContainer, type Term, union, whole } from '../../value-sets/term.ts'
import { declaredBranches } from '../changes/describe-values.ts'
import type { ComparisonOptions } from './difference.ts'
import { holdsApproximation, isApproximating } from './effects.ts'

export interface Reader {
  reader: Branch
  /** The sender's values that this member may get. */
  taken: Branch
}

/** Whether an effect makes a schema accept values of other types. */
const isConverting = (effect: string) => /^(catch|coerce|preprocess)/.test(effect)

const isApproximate = ({ origin: { schema, conjuncts = [] } }: Term): boolean =>
  conjuncts.some(isApproximate) || (!!schema && holdsApproximation(schema))

const membersOf = ({ fields, prefix = [], rest, each = [] }: Branch): Term[] => [
  ...[...(fields?.values() ?? [])].map(({ term }) => term),
  ...prefix,
  ...(rest ? [rest] : []),
  ...each.flatMap(({ name, value }) => [name.origin.negated ?? name, value]),
]

const isPrecise = (branch: Branch) => !branch.effects?.some(isApproximating) && !membersOf(branch).some(isApproximate)

const textsOf = (term: Term) => {
  const branches = term.branches().filter(({ implied }) => !implied)
  return branches.every(({ values }) => values) ? branches.flatMap(({ values = [] }) => values.map(String)) : undefined
}

/** A superset of the values that a branch accepts. In text, a member may take what is only written like one of its values. */
function widened(branch: Branch, sent: Branch, { isText }: ComparisonOptions): Branch {
  if (branch.effects?.some(isConverting) || !isContainer(branch)) return isPrecise(branch) ? branch : whole(sent.type)
  const widen = (term: Term, own: Term | undefined) => {
    if (isApproximate(term)) return ANY
    const [ours, theirs] = isText && own ? [textsOf(own), textsOf(term)] : []
    return isText && !(ours && theirs && !ours.some((text) => theirs.includes(text))) ? ANY : term
  }
  const fields = [...(branch.fields ?? [])].map(
    ([key, { term }]) => [key, { term: widen(term, sent.fields?.get(key)?.term) }] as const,
  )
  const { type, min, max, required = [], each = [], prefix = [], rest = ANY } = branch
  if (type === 'array')
    return { type, min, max, prefix: prefix.map((item) => widen(item, undefined)), rest: widen(rest, undefined) }
  return { type, min: 0, max: Infinity, required, fields: new Map(fields), each: each.filter(({ allows }) => allows) }
}

const BOOLEAN_TEXT = /^(true|false|on|1|0)$/i
const NUMBER_TEXT = /^[-+.\d]/

/** Whether values of two different types may be the same text. */
function mayLookAlike(a: Branch, b: Branch): boolean {
  if (a.type === 'array')
    return itemAt(a, 0)
      .branches()
      .some((item) => item.type === b.type || (!isContainer(item) && mayLookAlike(item, b)))
  if (b.type === 'array' || (b.type === 'string' && a.type !== 'string')) return mayLookAlike(b, a)
  if (a.type === 'boolean' && b.type === 'number') return mayLookAlike(b, a)
  if (a.type === 'number' && b.type === 'boolean') return [0, 1].some((value) => admits(a, value) !== false)
  if (a.type !== 'string' || a.subtype === 'date' || (b.type !== 'number' && b.type !== 'boolean')) return false
  return a.values?.some((text) => (b.type === 'boolean' ? BOOLEAN_TEXT : NUMBER_TEXT).test(`${text}`)) ?? true
}

/** A branch with a `preprocess` may send any value, because its input travels unchanged unless its result reads back the same. */
const maySendAnything = ({ effects = [] }: Branch) => effects.some((effect) => effect.startsWith('preprocess'))

const unindexedMembers = new WeakMap<Term, Branch[]>()

/** The members that may take a branch's values, in their order. Those that the index could miss are kept apart. */
function candidatesFor(branch: Branch, term: Term, { isText }: ComparisonOptions): Branch[] {
  const all = term.branches()
  if (all.length <= 16 || isText || branch.type !== 'object') return all
  const isUnindexed = (other: Branch) =>
    other.effects?.some(isConverting) ||
    other.required?.some((key) => isApproximate(other.fields?.get(key)?.term ?? ANY))
  const unindexed = unindexedMembers.get(term) ?? all.filter(isUnindexed)
  unindexedMembers.set(term, unindexed)
  const near = overlapping(branch, term)
  const found = new Set([...near, ...unindexed])
  return unindexed.length ? all.filter((other) => found.has(other)) : near
}

const takesEmptyText = (term: Term) => term.branches().some((own) => own.type === 'string' && admits(own, '') !== false)

/** In text, a field that does not take `''` reads it as absent, so a member takes the value if it can do without the field. */
export const dropsEmptyText = (branch: Branch, reader: Branch, key: string): boolean =>
  !reader.required?.includes(key) && takesEmptyText(memberOf(branch, key)) && !takesEmptyText(memberOf(reader, key))

const kindOf = ({ type, subtype }: Branch) => (subtype === 'date' || subtype === 'bigint' ? subtype : type)

/** Whether a value that is sent, or one inside it, may be read as another type of value which is written alike. */
export function readsAsOtherKind(sent: Term, read: Term, isText: boolean, depth = 3): boolean {
  const readers = declaredBranches(read)
  return declaredBranches(sent).some((own) => {
    const alike = readers.filter((reader) => kindOf(reader) === kindOf(own))
    if (!alike.length)
      return readers.some((reader) => reader.type === own.type || (isText && mayLookAlike(own, reader)))
    if (!depth) return false
    const keys = [...(own.fields?.keys() ?? [])]
    const membersIn = (branch: Branch) =>
      own.type === 'array' ? [itemAt(branch, 0)] : keys.map((key) => memberOf(branch, key))
    const sentMembers = membersIn(own)
    const differs = (reader: Branch) =>
      membersIn(reader).some((member, at) => readsAsOtherKind(sentMembers[at] as Term, member, isText, depth - 1))
    return alike.some(differs)
  })
}

const convertAlike = (a: Branch, b: Branch) => a.type === b.type && `${a.effects}` === `${b.effects}`

export function readersOf(branch: Branch, sender: Term, receiver: Term, options: ComparisonOptions): Reader[] {
  const { solver, isText } = options
  // A value that an earlier member takes is sent as that member, or not at all.
  const siblings = candidatesFor(branch, sender.origin.declared ?? sender, options)
  const earlier = siblings.slice(0, Math.max(siblings.indexOf(branch.declared ?? branch), 0))
  const without = (values: Branch | undefined, others: Branch[]) => {
    const sure = others.filter((other) => other.type === branch.type && isPrecise(other))
    return values && sure.length ? narrow(values, { nots: [union(...sure)] }) : values
  }

  // Each earlier member accounts for one of the receiver's that is like it and no wider, and for no more.
  const unaccounted = new Set(earlier)
  const takesMore = (reader: Branch, own: Branch) =>
    solver.isPossible(narrow(reader.declared ?? reader, { nots: [union(own)] }))
  const wasEarlier = (reader: Branch) =>
    [...unaccounted].some((own) => convertAlike(own, reader) && !takesMore(reader, own) && unaccounted.delete(own))

  const readers: Reader[] = []
  let left = without(branch, earlier)
  for (const reader of candidatesFor(branch, receiver, options)) {
    if (!left || !solver.isPossible(left)) break
    if (reader.implied) continue
    if (maySendAnything(branch) && !convertAlike(branch, reader)) {
      if (!wasEarlier(reader)) readers.push({ reader, taken: left })
      continue
    }
    if (reader.type !== branch.type) {
      const mayTake = reader.effects?.some(isConverting) || (isText && mayLookAlike(branch, reader))
      if (mayTake && !wasEarlier(reader)) readers.push({ reader, taken: left })
      continue
    }
    const taken = narrow(left, isPrecise(reader) && !isText ? reader : widened(reader, branch, options))
    if (!taken || !solver.isPossible(taken)) continue
    readers.push({ reader, taken })
    // The same schema takes all that is left, whatever its code does.
    const takesAll: boolean = maySendAnything(branch)
      ? !solver.isPossible(narrow(left, { nots: [union(reader)] }))
      : !!reader.source && reader.source === branch.source
    left = takesAll ? undefined : without(left, [reader])
  }
  return readers
}
