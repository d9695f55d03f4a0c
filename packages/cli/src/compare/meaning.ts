// Changes that validation cannot see: the value still passes, but may stand for something else.

import { listOf } from '../prose.ts'
import { defaultHolder } from '../read-openapi/linked.ts'
import type { Term } from '../value-sets/term.ts'
import { declaredBranches } from './wording.ts'

function effectsOf(term: Term): string[] {
  const lists = declaredBranches(term).flatMap(({ type, effects }) =>
    effects ? [JSON.stringify([type, ...effects])] : [],
  )
  return [...new Set(lists)].sort()
}

const NAMES: Record<string, string> = {
  overwrite: 'overwrite (such as trim)',
  coerce: 'coercion',
  catch: 'fallback (catch)',
}

/** How the transforms, codecs and the like of two terms differ, if they do. */
export function effectChange(before: Term, after: Term): string | undefined {
  const [was, now] = [effectsOf(before), effectsOf(after)]
  if (`${was}` === `${now}`) return
  const idsOf = (lists: string[]) => new Set(lists.flatMap((list) => (JSON.parse(list) as string[]).slice(1)))
  const [old, current] = [idsOf(was), idsOf(now)]
  const kindsOf = (ids: Set<string>, others: Set<string>) =>
    [...new Set([...ids].filter((id) => !others.has(id)).map((id) => id.split(':')[0] as string))].map(
      (kind) => NAMES[kind] ?? kind,
    )
  const [dropped, added] = [kindsOf(old, current), kindsOf(current, old)]
  if (!dropped.length && !added.length) {
    // Making a field nullable spreads the same steps over more types, and changes none of them.
    const [fewer = [], more = []] = [was, now].sort((a, b) => a.length - b.length)
    return fewer.every((list) => more.includes(list)) ? undefined : 'Its conversions were rearranged'
  }
  if (dropped.length && added.length) return `Its ${listOf([...new Set([...dropped, ...added])])} changed`
  return added.length ? `Its ${listOf(added)} is new` : `Its ${listOf(dropped)} was removed`
}

/** A field's default, as text to compare and to show. */
export function defaultOf({ origin: { schema } }: Term): string | undefined {
  const holder = schema && defaultHolder(schema)
  const computed = holder?.['x-routelock']?.default
  return computed?.replace(/^default:(.*)/, 'a computed value ($1)') ?? JSON.stringify(holder?.default)
}
