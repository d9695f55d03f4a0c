import { not, withItem, withMember } from './algebra.ts'
import { overlapping } from './overlap.ts'
import type { Branch, Patch, Rule } from './term.ts'
import { ANY, NEVER } from './term.ts'

export interface Violation {
  patch: Patch
  /** The key that is missing or holds a wrong value. */
  key?: string
  missing?: boolean
  /** Set if it is an item, or a member under this rule, that is wrong. */
  inside?: 'item' | Rule
}

/** Every way in which a value of a branch's type can fall outside it. Together they are its complement, `within` another. */
export function* violationsOf(branch: Branch, within: Branch = branch): Generator<Violation> {
  const { type, min, max, prefix = [], rest } = branch
  const isNumber = type === 'number'
  for (const key of branch.required ?? [])
    yield { key, missing: true, patch: { fields: new Map([[key, { term: NEVER }]]) } }
  for (const [key, { term }] of branch.fields ?? []) if (term !== ANY) yield { key, patch: withMember(key, not(term)) }
  for (const rule of branch.each ?? [])
    if (rule.value !== ANY) yield { inside: rule, patch: { some: [{ name: rule.name, value: not(rule.value) }] } }

  if (branch.values) yield { patch: { excluded: branch.values } }
  for (const step of branch.steps ?? []) yield { patch: { notSteps: [step] } }
  if (min > (isNumber ? -Infinity : 0))
    yield { patch: isNumber ? { max: min, maxOpen: !branch.minOpen } : { max: Math.ceil(min) - 1 } }
  if (max < Infinity) yield { patch: isNumber ? { min: max, minOpen: !branch.maxOpen } : { min: Math.floor(max) + 1 } }

  for (const pattern of branch.patterns ?? []) yield { patch: { notPatterns: [pattern] } }

  for (const [index, term] of prefix.entries())
    if (term !== ANY) yield { inside: 'item', patch: withItem(index, not(term)) }
  if (rest && rest !== ANY)
    yield { inside: 'item', patch: { counts: [{ term: not(rest), from: prefix.length, min: 1, max: Infinity }] } }
  if (branch.unique) yield { patch: { repeats: true } }
  for (const count of branch.counts ?? []) {
    if (count.min > 0) yield { patch: { counts: [{ ...count, min: 0, max: count.min - 1 }] } }
    if (count.max < Infinity) yield { patch: { counts: [{ ...count, min: count.max + 1, max: Infinity }] } }
  }

  for (const term of branch.nots ?? []) for (const other of overlapping(within, term)) yield { patch: other }
  // Last, since a value that fails a test cannot always be made.
  for (const test of branch.tests ?? []) yield { patch: { notTests: [test] } }
}
