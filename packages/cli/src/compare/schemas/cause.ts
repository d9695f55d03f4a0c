// Tells when differences in several places are one change to one schema, whether or not that has a name.
import { type Linked, partsOf } from '../../read-openapi/linked.ts'
import type { Term } from '../../value-sets/term.ts'
import { declaredBranches } from '../changes/describe-values.ts'
import type { Occurrence } from './difference.ts'

/** An enum is known by its values, and so are the keys of a record. */
function listOf(term: Term, isOfKeys: boolean): string | undefined {
  const branches = declaredBranches(term).filter(({ type }) => type !== 'null')
  const lists = branches.map(({ values, fields }) => (isOfKeys ? fields && [...fields.keys()] : values))
  return lists.length && lists.every(Boolean) ? JSON.stringify(lists.flat().map(String).sort()) : undefined
}

/** Equal schemas share their terms, so the one that stands at a place has to be looked up. */
export function schemasAt(root: Linked, { edges }: Occurrence): Linked[] {
  return edges().reduce(
    (outer, { step }) =>
      partsOf(outer).flatMap(({ properties = {}, items, prefixItems, additionalProperties }) => {
        if (typeof step !== 'string') return Object.hasOwn(properties, step.key) ? (properties[step.key] as Linked) : []
        return (
          (step === '.*' ? additionalProperties : step === '[]' ? items : prefixItems?.[Number(step.slice(1, -1))]) ??
          []
        )
      }),
    [root],
  )
}

/** `versions` are the terms at the place, older first, and `root` is the newer schema of the whole body or part. */
export function causeOf(
  occurrence: Occurrence,
  versions: [Term, Term],
  root: Linked,
  isExact: boolean,
): string | undefined {
  const { field, key } = occurrence
  const parts = isExact ? partsOf(schemasAt(root, occurrence)).filter(({ type }) => type !== 'null') : []
  const isOfKeys = !!field && parts.some(({ isRecord }) => isRecord)
  if (field && !isOfKeys) return isExact ? field.identity : undefined
  const [was, now] = versions.map((term) => listOf(term, isOfKeys))
  if (was && now && was !== now && (isExact || was.includes(','))) return `${was} ${now}`
  const source = parts.findLast((part) => part.source && !part.anyOf?.some(({ type }) => type === 'null'))?.source
  if (source) return `${source} ${key}`
  // Without the code, two schemas that are more than a type with bounds count as one if they are equal.
  const isComposed = parts.some(({ anyOf, oneOf, isRecord }) => oneOf || isRecord || (anyOf?.length ?? 0) > 2)
  return isComposed ? `${versions.map(({ origin }) => origin.hash)}` : undefined
}
