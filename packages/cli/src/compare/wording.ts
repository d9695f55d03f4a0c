import { listOf, shorten } from '../prose.ts'
import { type Branch, isContainer, NEVER, type Term } from '../value-sets/term.ts'
import { isOpen } from '../value-sets/views.ts'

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
function tagsOf({ fields = new Map(), required = [] }: Branch): string[] {
  return required.toSorted().flatMap((key) => {
    const [only, other] = fields.get(key)?.term.branches() ?? []
    return only?.values?.length === 1 && !other ? `${key} ${JSON.stringify(only.values[0])}` : []
  })
}

interface Variant {
  /** What it is compared by. Names are not part of it, since renaming changes nothing. */
  key: string
  words: string
  isValue: boolean
}

function variantsOf(branch: Branch, siblings: Branch[]): Variant[] {
  const tests = (branch.tests ?? []).map(({ words }) => words).sort()
  if (branch.values) {
    const texts =
      branch.type === 'boolean' && branch.values.length === 2
        ? ['a boolean']
        : branch.values.map((value) => JSON.stringify(value))
    return texts
      .map((text) => text + (tests.length ? ` (${tests})` : ''))
      .map((key) => ({ key, words: shorten(key, 60), isValue: !key.startsWith('a ') }))
  }
  const { steps = [], patterns = [], each = [] } = branch
  const noun = branch.noun ?? (steps.includes(1) ? 'an integer' : `${isContainer(branch) ? 'an' : 'a'} ${branch.type}`)
  const isOneOfMany = branch.type === 'object' && siblings.some((other) => other !== branch && other.type === 'object')
  const details = [
    ...(isOneOfMany ? tagsOf(branch) : []),
    ...sizeWords(branch),
    ...steps.filter((step) => step !== 1).map((step) => `a multiple of ${step}`),
    ...patterns.filter(() => !/date$|bigint/.test(noun)).map((pattern) => `matching ${pattern}`),
    ...tests,
    branch.unique && 'no duplicates',
    branch.counts
      ?.map(({ min, max }) => `${min}${max < Infinity ? ` to ${max}` : ' or more'} items of a given kind`)
      .join(', '),
    branch.fields && isOpen(branch) && 'other keys allowed',
    each.some(({ opens, value }) => opens === 'additional' && value === NEVER) && 'no other keys',
    each.some(({ opens }) => opens !== 'additional') && 'rules for its keys',
  ].filter((detail): detail is string => !!detail)
  const words = `${isOneOfMany && branch.name ? branch.name : noun}${details.length ? ` (${details.map((detail) => shorten(detail, 70)).join(', ')})` : ''}`
  return [{ key: `${noun} ${details}`, words, isValue: false }]
}

function variantsOfTerm(term: Term): Variant[] {
  const branches = declaredBranches(term)
  const variants = branches.flatMap((branch) => variantsOf(branch, branches))
  const isAnything = variants.length === 6 && variants.every(({ key }) => /^(null|an? \w+ ?)$/.test(key))
  return isAnything ? [{ key: 'anything', words: 'anything', isValue: false }] : variants
}

function lacking(variants: Variant[], others: Variant[]): Variant[] {
  const counts = new Map<string, number>()
  for (const { key } of others) counts.set(key, (counts.get(key) ?? 0) + 1)
  return variants.filter(({ key }) => (counts.set(key, (counts.get(key) ?? 0) - 1).get(key) as number) < 0)
}

/** What differs between two terms at their top level, in words, or `undefined` if nothing does. */
export function differenceOf(before: Term, after: Term): string | undefined {
  const [was, now] = [variantsOfTerm(before), variantsOfTerm(after)]
  const [dropped, added] = [lacking(was, now), lacking(now, was)]
  const words = (variants: Variant[], word?: string) =>
    listOf(
      variants.map((variant) => variant.words),
      word,
    )
  if (!dropped.length) return added.length ? `Now also allows ${words(added)}` : undefined
  if (!added.length) return `No longer allows ${words(dropped, 'or')}`
  if ([...dropped, ...added].every(({ isValue }) => isValue))
    return `No longer allows ${words(dropped, 'or')}, and now allows ${words(added)}`
  return `Was ${words(dropped, 'or')}, now ${words(added, 'or')}`
}
