// Finds the members of a union that may share a value with a branch, without looking at each of a wide one.
import { admits } from './admits.ts'
import { memberOf } from './algebra.ts'
import type { Branch, Scalar, Term } from './term.ts'

const WORTH_INDEXING = 8

/** A quick proof that two objects share no value. */
export function areApart(a: Branch, b: Branch): boolean {
  const clash = (one: Branch, other: Branch) => one.values?.every((value) => admits(other, value) === false)
  const differsAt = (key: string) => {
    const right = memberOf(b, key).branches()
    return memberOf(a, key)
      .branches()
      .every((one) => right.every((other) => one.type !== other.type || clash(one, other) || clash(other, one)))
  }
  return !!(a.required?.some(differsAt) || b.required?.some(differsAt))
}

/** All the values that a key can hold, if they are listed. */
export function valuesAt(branch: Branch, key: string): Scalar[] | undefined {
  const branches = memberOf(branch, key).branches()
  const isListed = branches.length <= WORTH_INDEXING && branches.every(({ values }) => values)
  return isListed ? branches.flatMap(({ values = [] }) => values) : undefined
}

/** The members that are filed under one key which they require, and under its values if those are listed. */
interface Shelf {
  all: Branch[]
  byValue: Map<Scalar, Branch[]>
  unlisted: Branch[]
}

interface Index {
  shelves: Map<string, Shelf>
  /** The objects that require no key. */
  unfiled: Branch[]
  order: Map<Branch, number>
}

/** A member is filed under whatever it shares with the fewest others: a tag's value, or a key. */
function indexOf(objects: Branch[]): Index {
  const marksOf = (branch: Branch, key: string) =>
    valuesAt(branch, key)?.map((value) => JSON.stringify([key, value])) ?? [key]
  const counts = new Map<string, number>()
  for (const branch of objects)
    for (const mark of (branch.required ?? []).flatMap((key) => marksOf(branch, key)))
      counts.set(mark, (counts.get(mark) ?? 0) + 1)

  const index: Index = { shelves: new Map(), unfiled: [], order: new Map(objects.map((branch, at) => [branch, at])) }
  for (const branch of objects) {
    const crowd = (key: string) => marksOf(branch, key).reduce((sum, mark) => sum + (counts.get(mark) ?? 0), 0)
    // A tag tells open objects apart too, so it wins a tie.
    const rank = (key: string) => crowd(key) - (valuesAt(branch, key) ? 0.5 : 0)
    const [key] = (branch.required ?? []).toSorted((a, b) => rank(a) - rank(b))
    if (key === undefined) index.unfiled.push(branch)
    else file(index, key, branch)
  }
  return index
}

function file({ shelves }: Index, key: string, branch: Branch): void {
  const shelf: Shelf = shelves.get(key) ?? { all: [], byValue: new Map(), unlisted: [] }
  shelves.set(key, shelf)
  shelf.all.push(branch)
  const values = valuesAt(branch, key)
  if (!values) shelf.unlisted.push(branch)
  for (const value of values ?? []) {
    const filed = shelf.byValue.get(value) ?? []
    shelf.byValue.set(value, filed)
    filed.push(branch)
  }
}

function lookUp({ shelves, unfiled, order }: Index, branch: Branch): Branch[] {
  const keys = branch.each?.find(({ allows }) => allows)?.allows ?? [...shelves.keys()]
  const found = keys.flatMap((key) => {
    const shelf = shelves.get(key)
    const values = shelf && valuesAt(branch, key)
    if (!values) return shelf?.all ?? []
    return values.length ? [...shelf.unlisted, ...values.flatMap((value) => shelf.byValue.get(value) ?? [])] : []
  })
  return [...new Set([...found, ...unfiled])].sort((a, b) => (order.get(a) as number) - (order.get(b) as number))
}

const indexes = new WeakMap<Term, Index>()

/** The branches of a term that may share a value with the given one, in their order. */
export function overlapping(branch: Branch, term: Term): Branch[] {
  const { others } = term.origin
  if (others) return overlapping(branch, others.among).filter((other) => !others.except.includes(other))
  const all = term.branches()
  if (branch.type !== 'object') return all.filter(({ type }) => type === branch.type)
  if (all.length > WORTH_INDEXING && !indexes.has(term))
    indexes.set(term, indexOf(all.filter(({ type }) => type === 'object')))
  const index = indexes.get(term)
  return (index ? lookUp(index, branch) : all).filter((other) => other.type === 'object' && !areApart(branch, other))
}
