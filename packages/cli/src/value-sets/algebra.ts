import type { Json } from '@routelock/openapi/internal-json-schema'
import { admits } from './admits.ts'
import {
  ANY,
  type Branch,
  type Field,
  jsonTypeOf,
  NEVER,
  type Patch,
  type Scalar,
  Term,
  TYPES,
  undecidable,
  union,
  whole,
} from './term.ts'
import { work } from './work.ts'

const MOST_BRANCHES = 1024

const LISTS = [
  'excluded',
  'steps',
  'notSteps',
  'patterns',
  'notPatterns',
  'tests',
  'notTests',
  'counts',
  'required',
  'each',
  'some',
  'nots',
  'samples',
  'effects',
] as const

export const itemAt = (branch: Patch, index: number): Term => branch.prefix?.[index] ?? branch.rest ?? ANY

/** Branches come in so many shapes that V8 copies one faster by a loop than by `...`. */
export function without(branch: Branch, left: 'nots' | 'values'): Branch {
  const copy: Record<string, unknown> = { type: branch.type }
  for (const key in branch) if (key !== left) copy[key] = branch[key as keyof Branch]
  return copy as Patch as Branch
}

function mergeLists(merged: Branch, base: Branch, patch: Patch): void {
  for (const key of Object.keys(patch) as (typeof LISTS)[number][])
    if (base[key] && patch[key] && LISTS.includes(key))
      Object.assign(merged, { [key]: [...new Set<unknown>([...base[key], ...patch[key]])] })
}

/** Gives whether any size is left. */
function mergeBounds(merged: Branch, base: Branch, patch: Patch): boolean {
  const { min = -Infinity, max = Infinity } = patch
  merged.min = Math.max(base.min, min)
  merged.max = Math.min(base.max, max)
  merged.minOpen = !!((base.min === merged.min && base.minOpen) || (min === merged.min && patch.minOpen))
  merged.maxOpen = !!((base.max === merged.max && base.maxOpen) || (max === merged.max && patch.maxOpen))
  return merged.min < merged.max || (merged.min === merged.max && !merged.minOpen && !merged.maxOpen)
}

function mergeItems(merged: Branch, base: Branch, patch: Patch): void {
  const length = Math.max(base.prefix?.length ?? 0, patch.prefix?.length ?? 0)
  merged.prefix = Array.from({ length }, (_, index) => and(itemAt(base, index), itemAt(patch, index)))
  merged.rest = base.rest && patch.rest ? and(base.rest, patch.rest) : (base.rest ?? patch.rest)
}

function mergedFields(base: Map<string, Field>, patch: Map<string, Field>): Map<string, Field> {
  const fields = new Map(base)
  for (const [key, field] of patch) {
    const existing = base.get(key)
    if (existing === field) continue
    fields.set(key, existing ? { ...existing, ...field, term: and(existing.term, field.term) } : field)
  }
  return fields
}

/** Keeps the listed values that a branch's other rules admit. Once every one has been tried, the list says it all. */
function withAdmitted(branch: Branch, candidates: Scalar[]): Branch | undefined {
  const rules = without(branch, 'values')
  const answers = candidates.map((value) => admits(rules, value))
  const values = candidates.filter((_, index) => answers[index] !== false)
  if (!values.length) return
  if (answers.includes(undefined)) return { ...branch, values }
  const { type, name, labels, extensible, effects } = branch
  return { ...whole(type), values, name, labels, ...(extensible && { extensible }), ...(effects && { effects }) }
}

/** A branch with more constraints, or `undefined` if they plainly leave nothing. */
export function narrow(base: Branch, patch: Patch): Branch | undefined {
  if (patch.type && patch.type !== base.type) return
  work.steps += 4 + (((base.fields?.size ?? 0) + (patch.fields?.size ?? 0) + (base.values?.length ?? 0)) >> 2)
  // Objects that start as `{}` get slow in V8, once a large API has used up the shapes that it keeps for those.
  const merged: Branch = Object.assign(
    { min: 0, max: Infinity, minOpen: false, maxOpen: false, type: base.type },
    patch,
    base,
  )
  if (!mergeBounds(merged, base, patch)) return
  mergeLists(merged, base, patch)
  if (patch.prefix || patch.rest) mergeItems(merged, base, patch)
  if (base.fields && patch.fields) merged.fields = mergedFields(base.fields, patch.fields)
  if (!merged.values) return merged
  const listed = base.values && patch.values && new Set(patch.values)
  return withAdmitted(merged, listed ? merged.values.filter((value) => listed.has(value)) : merged.values)
}

/** The intersection of two unions of branches, in the order of the second. */
export const intersect = (left: Branch[], right: Branch[]): Branch[] =>
  right.flatMap((b) => left.flatMap((a) => narrow(a, b) ?? []))

/** The same, but `undefined` if the result would be too large to work with. */
export function intersectAll(unions: Branch[][]): Branch[] | undefined {
  let result = unions[0] ?? ANY.branches()
  for (const next of unions.slice(1)) {
    const pairs = TYPES.reduce(
      (sum, type) => sum + result.filter((a) => a.type === type).length * next.filter((b) => b.type === type).length,
      0,
    )
    // A wide union is no trouble. A product of unions is.
    const isWide = pairs <= 2 * (result.length + next.length) && ![...result, ...next].some((own) => own.isProduct)
    if (pairs > MOST_BRANCHES && !isWide) return
    const isProduct = pairs > result.length + next.length
    result = intersect(result, next)
    if (isProduct) for (const branch of result) branch.isProduct = true
  }
  return result
}

export function and(...terms: Term[]): Term {
  const conjuncts: Term[] = []
  for (const given of terms)
    for (const term of given.origin.conjuncts ?? [given])
      if (term !== ANY && !conjuncts.includes(term)) conjuncts.push(term)
  work.steps += conjuncts.length
  if (conjuncts.includes(NEVER)) return NEVER
  if (conjuncts.length < 2) return conjuncts[0] ?? ANY
  const excludes = ({ origin: { negated } }: Term) =>
    negated &&
    conjuncts.some((term) => term === negated || (term.origin.hash && term.origin.hash === negated.origin.hash))
  if (conjuncts.some(excludes)) return NEVER
  const sorted = conjuncts.toSorted((a, b) => a.id - b.id)
  // The newest term holds the result, so nothing long-lived keeps a short-lived term.
  return (sorted.at(-1) as Term).derive(`and ${sorted.map(({ id }) => id)}`, () => {
    const hashes = conjuncts.map(({ origin }) => origin.hash)
    const origin = {
      conjuncts,
      hash: hashes.every(Boolean) ? hashes.sort().join('&') : undefined,
      schema: conjuncts.find(({ origin }) => origin.schema)?.origin.schema,
    }
    const term: Term = new Term(
      () => intersectAll(conjuncts.map((conjunct) => conjunct.branches())) ?? undecidable(term),
      origin,
    )
    return term
  })
}

export function not(term: Term): Term {
  if (term === ANY || term === NEVER) return term === ANY ? NEVER : ANY
  const expand = () => TYPES.flatMap((type) => narrow(whole(type), { nots: [term] }) ?? [])
  return term.origin.negated ?? term.derive('not', () => new Term(expand, { negated: term }))
}

/** Exactly these values. */
export function valueBranches(values: Json[]): Branch[] {
  return TYPES.flatMap((type): Branch[] => {
    const own = values.filter((value) => jsonTypeOf(value) === type)
    if (type === 'array')
      return (own as Json[][]).map((items) => ({
        type,
        min: items.length,
        max: items.length,
        prefix: items.map((item) => exactly([item])),
      }))
    if (type !== 'object') return own.length ? [{ ...whole(type), values: [...new Set(own as Scalar[])] }] : []
    return own.map((object) => {
      const fields = new Map(
        Object.entries(object as object).map(([key, member]): [string, Field] => [key, { term: exactly([member]) }]),
      )
      return { type, min: 0, max: fields.size, fields, required: [...fields.keys()] }
    })
  })
}

export const exactly = (values: Json[]): Term => union(...valueBranches(values))

export const STRING: Term = union(whole('string'))

const covered = new WeakMap<Term, Map<string, boolean>>()

/** Whether a key is among a rule's names. The solver asks this again at each step. */
function covers(names: Term, key: string): boolean {
  const known = covered.get(names) ?? new Map<string, boolean>()
  if (!known.has(key))
    covered.set(
      names,
      known.set(
        key,
        names.branches().some((branch) => admits(branch, key)),
      ),
    )
  return known.get(key) as boolean
}

/** All that an object's branch says about one key. */
export function memberOf(branch: Branch, key: string): Term {
  const declared = branch.fields?.get(key)?.term ?? ANY
  work.steps += 1 + (branch.each?.length ?? 0)
  const rules = branch.each?.filter(({ name }) => covers(name, key))
  return rules?.length ? and(declared, ...rules.map(({ value }) => value)) : declared
}

/** A patch that requires one key to hold a value of `term`. */
export const withMember = (key: string, term: Term): Patch => ({ required: [key], fields: new Map([[key, { term }]]) })

/** A patch that requires the item at one index to be a value of `term`. */
export const withItem = (index: number, term: Term): Patch => ({
  min: index + 1,
  prefix: [...Array(index).fill(ANY), term],
})
