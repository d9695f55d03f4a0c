import { not, withItem, withMember } from './algebra.ts'
import { overlapping } from './overlap.ts'
import { ANY, type Branch, type KeyRule, NEVER, type Patch } from './term.ts'

export interface Violation {
  patch: Patch
  /** The key that is missing or holds a wrong value. */
  key?: string
  missing?: boolean
  /** Set if it is an item, or a member under this rule, that is wrong. */
  inside?: 'item' | KeyRule
}

function* ofKeys({ required = [], fields, each = [] }: Branch): Generator<Violation> {
  for (const key of required) yield { key, missing: true, patch: { fields: new Map([[key, { term: NEVER }]]) } }
  for (const [key, { term }] of fields ?? []) if (term !== ANY) yield { key, patch: withMember(key, not(term)) }
  for (const rule of each)
    if (rule.value !== ANY) yield { inside: rule, patch: { some: [{ name: rule.name, value: not(rule.value) }] } }
}

function* ofBounds({ type, min, max, minOpen, maxOpen }: Branch): Generator<Violation> {
  const isNumber = type === 'number'
  if (min > (isNumber ? -Infinity : 0))
    yield { patch: isNumber ? { max: min, maxOpen: !minOpen } : { max: Math.ceil(min) - 1 } }
  if (max < Infinity) yield { patch: isNumber ? { min: max, minOpen: !maxOpen } : { min: Math.floor(max) + 1 } }
}

function* ofItems({ prefix = [], rest, unique, counts = [] }: Branch): Generator<Violation> {
  for (const [index, term] of prefix.entries())
    if (term !== ANY) yield { inside: 'item', patch: withItem(index, not(term)) }
  if (rest && rest !== ANY)
    yield { inside: 'item', patch: { counts: [{ term: not(rest), from: prefix.length, min: 1, max: Infinity }] } }
  if (unique) yield { patch: { repeats: true } }
  for (const count of counts) {
    if (count.min > 0) yield { patch: { counts: [{ ...count, min: 0, max: count.min - 1 }] } }
    if (count.max < Infinity) yield { patch: { counts: [{ ...count, min: count.max + 1, max: Infinity }] } }
  }
}

/** Every way in which a value of a branch's type can fall outside it. Together they are its complement, `within` another. */
export function* violationsOf(branch: Branch, within: Branch = branch): Generator<Violation> {
  const { type, values, steps = [], patterns = [], nots = [], tests = [] } = branch
  if (type === 'object') yield* ofKeys(branch)
  if (values) yield { patch: { excluded: values } }
  for (const step of steps) yield { patch: { notSteps: [step] } }
  yield* ofBounds(branch)
  for (const pattern of patterns) yield { patch: { notPatterns: [pattern] } }
  if (type === 'array') yield* ofItems(branch)
  for (const term of nots) for (const other of overlapping(within, term)) yield { patch: other }
  // Last, since a value that fails a test cannot always be made.
  for (const test of tests) yield { patch: { notTests: [test] } }
}
