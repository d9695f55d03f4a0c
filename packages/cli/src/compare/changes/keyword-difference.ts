// The last resort for saying what has changed: the first keyword in which two schemas differ.
import type { Extension } from '@routelock/openapi/internal-json-schema'
import { childrenOf, deref, keywordsOf, type Linked, mapChildren } from '../../read-openapi/linked.ts'
import { hashOf } from '../../read-openapi/schema-hash.ts'
import { shorten } from '../../text/prose.ts'
import type { Term } from '../../value-sets/term.ts'
import type { Judgement, WasNow } from './change-kind.ts'
import { keywordChanged } from './values.ts'

const MOST_DEPTH = 12

function outline(schema: Linked, depth = 2): unknown {
  const target = deref(schema)
  return (depth < 2 && target.name) || (depth ? mapChildren(target, (child) => outline(child, depth - 1)) : '…')
}

const only = (schema: Linked, keyword: keyof Linked): Linked =>
  keyword in schema ? { [keyword]: schema[keyword] } : {}

/** A fingerprint tells a reader nothing, so code is shown by its kind. */
function withoutFingerprints(key: string, value: unknown): unknown {
  if (key !== 'x-routelock' || !value) return value
  const { checks, effects, default: computed, ...others } = value as Extension
  const kindOf = (id: string) => id.split(':')[0]
  return {
    ...others,
    checks: checks?.map(kindOf),
    effects: effects?.map(kindOf),
    default: computed && kindOf(computed),
  }
}

function show(schema: Linked, keyword: keyof Linked): string {
  const shown = withoutFingerprints(keyword, mapChildren(only(schema, keyword), (child) => outline(child, 1))[keyword])
  return shown === undefined ? 'absent' : shorten(JSON.stringify(shown, withoutFingerprints), 160)
}

function differenceAt(before: Linked, after: Linked, path: string[]): [string, ...WasNow] | undefined {
  const written = (schema: Linked, keyword: keyof Linked, child: (child: Linked) => unknown) =>
    JSON.stringify(mapChildren(only(schema, keyword), child))
  const differing = [...new Set([...keywordsOf(before), ...keywordsOf(after)])].filter(
    (keyword) => written(before, keyword, hashOf) !== written(after, keyword, hashOf),
  )
  const outer = differing.find((keyword) => written(before, keyword, () => 0) !== written(after, keyword, () => 0))
  const keyword = outer ?? differing[0]
  if (!keyword) return
  if (outer || path.length >= MOST_DEPTH)
    return [
      [...path, keyword === 'x-routelock' ? 'code' : keyword].join('.'),
      show(before, keyword),
      show(after, keyword),
    ]

  const [was, now] = [childrenOf(only(before, keyword)), childrenOf(only(after, keyword))]
  const index = was.findIndex((child, at) => hashOf(child) !== hashOf(now[at] as Linked))
  const members = before[keyword] as object
  const key =
    members === was[0] ? [] : [Array.isArray(members) ? `${index}` : (Object.keys(members).sort()[index] as string)]
  return differenceAt(deref(was[index] as Linked), deref(now[index] as Linked), [...path, keyword, ...key])
}

export function keywordDifference(before: Term, after: Term): Judgement {
  const schemasOf = ({ origin }: Term): Linked => {
    const parts = (origin.declared?.origin ?? origin).conjuncts?.flatMap((part) => part.origin.schema ?? [])
    return parts && parts.length > 1 ? { allOf: parts } : (origin.schema ?? {})
  }
  return keywordChanged(differenceAt(schemasOf(before), schemasOf(after), []))
}
