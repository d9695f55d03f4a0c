import { groupBy } from '../../polyfills/group-by.ts'
import { listOf, shorten } from '../../text/prose.ts'
import { ANY, type Branch, isContainer, type KeyRule, NEVER, type Term } from '../../value-sets/term.ts'
import { isOpen } from '../../value-sets/views.ts'
import type { Judgement } from './change-kind.ts'
import { refinementChanged, typeChanged, valuesAdded, valuesRemoved, valuesReplaced } from './values.ts'

/** A term's branches as its schema declares them. */
export const declaredBranches = (term: Term): Branch[] =>
  term
    .branches()
    .filter(({ implied }) => !implied)
    .map((branch) => branch.declared ?? branch)

function sizeWords({ type, min, max, minOpen, maxOpen }: Branch): string[] {
  const unit = (count: number) =>
    ({ string: ' character', array: ' item', object: ' key' })[type as 'string']?.concat(count === 1 ? '' : 's') ?? ''
  const hasMin = type === 'number' ? min > Number.MIN_SAFE_INTEGER : min > 0
  const hasMax = max < Number.MAX_SAFE_INTEGER
  if (hasMin && hasMax && !minOpen && !maxOpen) return [`${min === max ? '' : `${min} to `}${max}${unit(max)}`]
  return [
    hasMin && `${minOpen ? 'above' : 'at least'} ${min}${unit(min)}`,
    hasMax && `${maxOpen ? 'below' : 'at most'} ${max}${unit(max)}`,
  ].filter((words) => words !== false)
}

/** The keys that hold a single value, which is what tells the objects of a union apart. */
export function tagsOf({ fields = new Map(), required = [] }: Branch): string[] {
  return required.toSorted().flatMap((key) => {
    const [only, other] =
      fields
        .get(key)
        ?.term.branches()
        .filter(({ implied }: Branch) => !implied) ?? []
    return only?.values?.length === 1 && !other ? `${key} ${JSON.stringify(only.values[0])}` : []
  })
}

/** One thing that a term allows: a value, or a type with its rules. */
interface Variant {
  /** What it is compared by. Names are not part of it, since renaming changes nothing. */
  key: string
  noun: string
  details: string[]
  isValue: boolean
  /** Whether it is a type with no rule. */
  isBare?: boolean
  /** Tells apart the variants that have one key. */
  hint?: string
}

const LONGEST_DETAIL = 70

/** A long detail, such as a pattern, is cut down to where it parts from the most similar one on the other side. */
function excerpt(text: string, others: string[]): string {
  function sharedStart(other: string): number {
    let length = 0
    while (length < text.length && text[length] === other[length]) length++
    return length
  }
  const parting = Math.max(0, ...others.filter((other) => other !== text).map(sharedStart))
  if (text.length <= LONGEST_DETAIL || parting < LONGEST_DETAIL - 20) return shorten(text, LONGEST_DETAIL)
  return `${text.slice(0, 20)}…${shorten(text.slice(parting - 20), LONGEST_DETAIL - 20)}`.toWellFormed()
}

function wordsOf({ noun, details }: Variant, others: Variant[] = []): string {
  const theirs = others.flatMap((other) => [other.noun, ...other.details])
  return (
    excerpt(noun, theirs) + (details.length ? ` (${details.map((detail) => excerpt(detail, theirs)).join(', ')})` : '')
  )
}

const hasFormat = ({ subtype }: Branch) => !!subtype?.startsWith('format ')

function nounOf(branch: Branch): string {
  if (branch.subtype) return hasFormat(branch) ? `a string in ${branch.subtype}` : `a ${branch.subtype}`
  return branch.steps?.includes(1) ? 'an integer' : `${isContainer(branch) ? 'an' : 'a'} ${branch.type}`
}

function keyWords({ opens, name }: KeyRule): string[] {
  if (opens === 'additional') return []
  const keys = opens ? name : name.origin.negated
  const branches = keys ? declaredBranches(keys).filter(({ type }) => type === 'string') : []
  if (!branches.length) return ['rules for its keys']
  const rules = branches.map((branch) => {
    if (branch.patterns?.some(({ source }) => source.startsWith('^-?\\d'))) return 'numbers'
    const format = hasFormat(branch) && `in ${branch.subtype}`
    const listed = branch.values?.map((value) => JSON.stringify(value))
    return listed ? listOf(listed, 'or') : format || rulesOf(branch).join(', ')
  })
  return rules.every(Boolean) ? [`${opens ? 'a rule for keys' : 'keys:'} ${listOf(rules, 'or')}`] : []
}

function rulesOf(branch: Branch): string[] {
  const { steps = [], patterns = [], each = [], counts = [] } = branch
  // This is how one given object is held.
  const isFull = branch.type === 'object' && !branch.min && branch.max === branch.required?.length
  const isClosed = isFull || each.some(({ opens, value }) => opens === 'additional' && value === NEVER)
  return [
    ...(isFull ? [] : sizeWords(branch)),
    ...steps.filter((step) => step !== 1).map((step) => `a multiple of ${step}`),
    ...patterns.filter(() => !/date$|bigint/.test(branch.subtype ?? '')).map((pattern) => `matching ${pattern}`),
    ...(branch.tests ?? []).map(({ words }) => words).sort(),
    branch.unique && 'no duplicates',
    ...counts.map(({ min, max }) => `${min}${max < Infinity ? ` to ${max}` : ' or more'} items of a given kind`),
    branch.fields && isOpen(branch) && 'other keys allowed',
    isClosed && 'no other keys',
    ...each.flatMap(keyWords),
  ].filter((detail): detail is string => !!detail)
}

function variantsOf(branch: Branch, isOneOfMany: boolean): Variant[] {
  const tests = branch.tests ?? []
  const ofKeys = branch.each?.flatMap(({ opens, name }) => (!opens && name.origin.negated?.branches()) || []) ?? []
  const code = [...tests, ...ofKeys.flatMap((key) => key.tests ?? [])]
    .flatMap(({ id, passes }) => (passes ? [] : id))
    .sort()
    .join()
  if (branch.values) {
    const isBoolean = branch.type === 'boolean' && branch.values.length === 2
    const details = tests.map(({ words }) => words).sort()
    return (isBoolean ? ['a boolean'] : branch.values.map((value) => JSON.stringify(value))).map((noun) => ({
      key: `${noun} ${details}${code}`,
      noun,
      details,
      isValue: !isBoolean,
      isBare: (isBoolean || branch.type === 'null') && !tests.length,
    }))
  }
  const isMember = isOneOfMany && branch.type === 'object'
  const tags = isMember ? tagsOf(branch) : []
  const details = [...tags, ...rulesOf(branch)]
  const key = `${nounOf(branch)} ${details}${code}`
  const keys = [...(branch.fields?.keys() ?? [])]
  const byKeys = isMember && !branch.name && !tags.length && keys.length ? [`with ${listOf(keys)}`] : []
  const noun = (isMember && branch.name) || nounOf(branch)
  const isBare = !details.length && !hasFormat(branch)
  return [
    { key, noun, details: [...byKeys, ...details], isValue: false, isBare, hint: branch.name ?? `${keys.sort()}` },
  ]
}

/** A branch in words, as one member of a union. */
export function wordsFor(branch: Branch): string {
  const words = variantsOf(branch.declared ?? branch, true).map((variant) => wordsOf(variant))
  return listOf(words, 'or')
}

/** The variants that the other side has too few of. Of several with one key, they are those that it has nothing like. */
function lacking(variants: Variant[], others: Variant[]): Variant[] {
  const theirs = groupBy(others, ({ key }) => key)
  return [...groupBy(variants, ({ key }) => key)].flatMap(([key, ours]) => {
    const hints = new Set(theirs.get(key)?.map(({ hint }) => hint))
    const likeFirst = ours.toSorted((a, b) => Number(hints.has(b.hint)) - Number(hints.has(a.hint)))
    return likeFirst.slice(theirs.get(key)?.length ?? 0)
  })
}

/** A lone object has no tags to show, so it is described as a member if the other side has several. */
function bothSides(before: Term, after: Term, ignoresOpenness: boolean): [Variant[], Variant[]] {
  const closed = ({ each = [], ...branch }: Branch) => ({
    ...branch,
    each: each.filter(({ opens, value }) => !opens || value !== ANY),
  })
  const sides = [before, after].map((term) =>
    declaredBranches(term).map((branch) => (ignoresOpenness ? closed(branch) : branch)),
  )
  const hasManyObjects = sides.some((branches) => branches.filter(({ type }) => type === 'object').length > 1)
  const [was = [], now = []] = sides.map((branches) => {
    const variants = branches.flatMap((branch) => variantsOf(branch, hasManyObjects))
    const isAnything = variants.length === 6 && variants.every(({ isBare }) => isBare)
    return isAnything ? [{ key: 'anything', noun: 'anything', details: [], isValue: false }] : variants
  })
  return [was, now]
}

/** What differs between two terms at their top level, or `undefined` if nothing does. */
export function differenceOf(before: Term, after: Term, ignoresOpenness: boolean): Judgement | undefined {
  const [was, now] = bothSides(before, after, ignoresOpenness)
  const [dropped, added] = [lacking(was, now), lacking(now, was)]
  const words = (variants: Variant[], others: Variant[], word?: string) =>
    listOf(
      variants.map((variant, index) => (index < 5 ? wordsOf(variant, others.slice(0, 20)) : '')),
      word,
    )
  if (!dropped.length) return added.length ? valuesAdded(words(added, was)) : undefined
  const gone = words(dropped, added, 'or')
  if (!added.length) return valuesRemoved(gone)
  if (gone === words(added, dropped, 'or')) return refinementChanged(gone)
  if ([...dropped, ...added].every(({ isValue }) => isValue)) return valuesReplaced([gone, words(added, dropped)])
  return typeChanged([gone, words(added, dropped, 'or')])
}

/** The name of the component that a term is, apart from null. */
export function nameOf(term: Term): string | undefined {
  if (term.origin.schema?.name) return term.origin.schema.name
  const names = new Set(declaredBranches(term).flatMap(({ type, name }) => (type === 'null' ? [] : [name])))
  return names.size === 1 ? [...names][0] : undefined
}
