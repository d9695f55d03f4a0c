// The rules around a new mark are unchanged, but on the server they now get today's value, and in old clients the older one.
import {
  hasCode,
  hasRefinement,
  type Node,
  OLDEST,
  optionsOf,
  schemaAt,
  TODAY,
  versionsInside,
} from '@routelock/contracts/internal'
import { deref, partsOf } from '../read-openapi/linked.ts'
import { describe } from './inputs.ts'
import type { LivePlace } from './live-mark.ts'
import { mayPassFor } from './may-pass-for.ts'
import { type Failure, fillsAbsence, type Trial, tryMark, trySite } from './trials.ts'

export interface Doubt {
  /** Such as `a refinement`. */
  around: string
  failure?: Failure
  words?: string
}

type Outer = LivePlace['outer'][number]

const NAMES = {
  refinement: 'a refinement',
  conversion: 'a transform, pipe or codec',
  keywords: 'a rule for the whole value',
  intersection: 'an intersection',
}

/** One date for each form that a schema has had. */
const datesOf = (schema: Node) => [OLDEST, ...versionsInside(schema).map(({ date }) => date)]

/** The server takes a value for the first member that it fits, and converts it as that one. Code may pass it on to a later one. */
function membersOverlap(union: Node, before: string): boolean {
  const [options, dates] = [optionsOf(union), datesOf(union)]
  const differs = (member: Node) => schemaAt(member, before) !== schemaAt(member, TODAY)
  const hasHadCode = (member: Node) => dates.some((date) => hasCode(schemaAt(member, date)))
  const mayMistake = (member: Node, earlier: Node) =>
    dates.some((date) => mayPassFor([describe(schemaAt(member, date))], [describe(schemaAt(earlier, date))], false))
  return options.some((member, index) =>
    options
      .slice(0, index)
      .some(
        (earlier) =>
          (differs(member) || differs(earlier)) &&
          (mayMistake(member, earlier) || (hasHadCode(earlier) && mayMistake(earlier, member))),
      ),
  )
}

/** Each side of an intersection is converted alone, so a name that both have had may be taken for the other's. */
function sidesShareName(intersection: Node): boolean {
  const [left = [], right = []] = [0, 1].map((side) =>
    datesOf(intersection)
      .flatMap((date) => partsOf([deref(describe(schemaAt(intersection, date))).allOf?.[side] ?? {}]))
      .flatMap(({ properties = {} }) => Object.keys(properties)),
  )
  return left.some((name) => right.includes(name))
}

/** Such a side sees the other's fields too, under the names of each date. */
const hasSideForOtherKeys = (intersection: Node): boolean =>
  partsOf(deref(describe(schemaAt(intersection, TODAY))).allOf ?? []).some(
    ({ additionalProperties }) => additionalProperties,
  )

/** What no run can settle. A rename changes no value, so most rules are none the wiser. */
function doubtByKind({ schema, does }: Outer, { kind, isRequest, before, outer }: LivePlace): Doubt | undefined {
  const isOwnObject = outer.at(-1)?.schema === schema && kind !== 'changed' && kind !== 'removed'
  if (does.includes('union') && membersOverlap(schema, before))
    return { around: 'a union whose members overlap', words: 'The server may take a value for another member' }
  if (does.includes('intersection') && sidesShareName(schema))
    return { around: 'an intersection whose sides share a name', words: "One side's value may replace the other's" }
  if (does.includes('intersection') && hasSideForOtherKeys(schema))
    return {
      around: 'an intersection with a strict or loose side',
      words: "That side may refuse the other's older fields",
    }
  if (does.includes('loose') && isOwnObject && isRequest)
    return {
      around: 'an object that keeps other keys',
      words: 'If an older caller sends the new name, that is now dropped',
    }
  if (kind === 'renamed') return
  if (does.includes('keys')) return { around: 'the keys of a record', words: 'A call fails if two keys become one' }
  if (does.includes('keywords'))
    return { around: NAMES.keywords, words: 'That rule may refuse a converted value, as when two items become equal' }
  if (does.includes('catch') && isRequest)
    return { around: 'a catch', words: "Its value is unchanged, but now stands for one in today's form" }
  if (does.includes('conversion') && isRequest)
    return { around: NAMES.conversion, words: "That code is unchanged, but now gets today's value" }
}

const mayRefuseAnother = ({ count }: Trial): Doubt => ({
  around: 'a schema with a refinement',
  words: `The two passed ${count} values, but that rule may refuse another once it is converted`,
})

/** A refinement may refuse one value in thousands, which no trial would meet. */
function feedsRefinement({ kind, site, isRequest, before }: LivePlace): boolean {
  return kind === 'changed' && !!site && hasRefinement(schemaAt(site.schema, isRequest ? TODAY : before))
}

export async function doubtAbout(place: LivePlace): Promise<Doubt | undefined> {
  if (place.isRequest && place.absence === 'skipped' && (await fillsAbsence(place)))
    return { around: 'an optional() or partial()', words: 'The default in its `was` is no longer filled in' }
  const own = feedsRefinement(place) && (await tryMark(place))
  if (own && !own.isComplete) return mayRefuseAnother(own)
  for (const outer of place.outer.toReversed()) {
    const doubt = doubtByKind(outer, place)
    if (doubt) return doubt
    const around = Object.entries(NAMES).find(([name]) => outer.does.includes(name as never))?.[1]
    if (!around) continue
    for (const before of [place.before, ...(place.isRequest ? [] : (place.olderDates ?? []))]) {
      const trial = await trySite(outer, { ...place, before }, true)
      if (trial.failure) return { around, failure: trial.failure }
      if (!trial.count) return { around, words: 'No value was found on which to try the two together' }
      if (place.kind === 'changed' && outer.does.includes('refinement') && !trial.isComplete)
        return mayRefuseAnother(trial)
    }
  }
}
