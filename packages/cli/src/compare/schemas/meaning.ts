// Changes that validation cannot see: the value still passes, but may stand for something else.
import { defaultHolder, deref, type Linked, partsOf, withBases } from '../../read-openapi/linked.ts'
import type { Branch, Term } from '../../value-sets/term.ts'
import type { Judgement, WasNow } from '../changes/change-kind.ts'
import { declaredBranches } from '../changes/describe-values.ts'
import { contentKeywordChanged, conversionChanged, enumRenumbered } from '../changes/meanings.ts'
import type { ComparisonOptions } from './difference.ts'
import { holdsConversion } from './effects.ts'

function effectsOf(term: Term): string[] {
  const branches = declaredBranches(term)
  // A schema with no value, such as `z.void()`, still converts an absent one.
  const holders = branches.length ? branches : [{ type: 'none', ...term.origin.schema?.['x-routelock'] }]
  const lists = holders.flatMap(({ type, effects }) => (effects ? [JSON.stringify([type, ...effects])] : []))
  return [...new Set(lists)].sort()
}

const kindOf = (id: string) => id.split(':')[0] as string

const NAMES: Record<string, string> = {
  overwrite: 'overwrite (such as trim)',
  assignment: 'check that replaces the value',
  record: 'rule for keys and values',
  coerce: 'coercion',
  'json-text': 'spelling as JSON text',
  catch: 'fallback (catch)',
}

/** How the transforms, codecs and the like of two terms differ, if they do. */
export function effectChange(before: Term, after: Term): Judgement | undefined {
  const [was, now] = [effectsOf(before), effectsOf(after)]
  if (`${was}` === `${now}`) return
  const idsOf = (lists: string[]) => new Set(lists.flatMap((list) => (JSON.parse(list) as string[]).slice(1)))
  const [old, current] = [idsOf(was), idsOf(now)]
  const [wasRead, nowRead] = [old, current].map((ids) =>
    [...ids].find((id) => kindOf(id) === 'reading')?.slice('reading:'.length),
  )
  if (wasRead !== nowRead) return contentKeywordChanged([wasRead, nowRead])
  const kindsOf = (ids: Set<string>, others: Set<string>) =>
    [...new Set([...ids].filter((id) => !others.has(id)).map(kindOf))].map((kind) => NAMES[kind] ?? kind)
  const [dropped, added] = [kindsOf(old, current), kindsOf(current, old)]
  if (!dropped.length && !added.length) {
    // Making a field nullable spreads the same steps over more types, and changes none of them.
    const [fewer = [], more = []] = [was, now].sort((a, b) => a.length - b.length)
    if (fewer.every((list) => more.includes(list))) return
  }
  return conversionChanged({ dropped, added })
}

/** The fields that more than one side of an intersection converts. */
function convertedTwice({ origin }: Term): string[] {
  const { schema } = origin.declared?.origin ?? origin
  return partsOf(schema ? [schema] : []).flatMap(({ allOf = [] }) => {
    const keys = allOf.flatMap((side) => {
      const fields = partsOf([side]).flatMap(({ properties = {} }) => Object.entries(properties))
      return [...new Set(fields.flatMap(([key, field]) => (holdsConversion(field) ? key : [])))]
    })
    return keys.filter((key, index) => keys.indexOf(key) < index)
  })
}

/** zod merges what the sides of an intersection give, and fails on two instances of a class, however alike. */
export function mergeChange(before: Term, after: Term): Judgement | undefined {
  const now = convertedTwice(after)
  const was = now.length ? convertedTwice(before) : []
  const key = now.find((own) => !was.includes(own))
  return key === undefined ? undefined : conversionChanged({ dropped: [], added: [`second conversion of ${key}`] })
}

/** Whether a value lacks a field that has a default. */
function gainsDefaults(schema: Linked, value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false
  return withBases(schema).some(({ properties = {}, items, anyOf = [] }) =>
    Array.isArray(value)
      ? !!items && value.some((item) => gainsDefaults(items, item))
      : anyOf.some((member) => !deref(member).anyOf && gainsDefaults(member, value)) ||
        Object.entries(properties).some(([key, field]) =>
          key in value ? gainsDefaults(field, Object(value)[key]) : defaultHolder(field),
        ),
  )
}

/** A default as text, to compare and to show. That of a whole body is part of a change's id, so its form must stay. */
export function defaultOf(schema: Linked | undefined): string | undefined {
  const holder = schema && defaultHolder(schema)
  const { default: computed, prefault } = holder?.['x-routelock'] ?? {}
  const value = computed?.replace(/^default:(.*)/, 'a computed value ($1)') ?? JSON.stringify(holder?.default)
  const isParsed = prefault || (schema && holder?.isPrefault && gainsDefaults(schema, holder.default))
  return isParsed ? `${value}, parsed as if it were sent` : value
}

/** What stands in for a tuple's item that is not sent: a default, or the fallback of a `catch`. */
export const fillingOf = ({ origin: { schema } }: Term): string | undefined =>
  defaultOf(schema) ?? schema?.['x-routelock']?.effects?.find((id) => kindOf(id) === 'catch')

/** How a name in an enum has come to stand for another value, if one has. */
export function labelChange(before: Term, after: Term): Judgement | undefined {
  const labelsOf = (term: Term) => new Map(declaredBranches(term).flatMap(({ labels }) => Object.entries(labels ?? {})))
  const now = labelsOf(after)
  const moved = [...labelsOf(before)]
    .filter(([name, value]) => now.has(name) && now.get(name) !== value)
    .map(([name, value]): [string, ...WasNow] => [name, JSON.stringify(value), JSON.stringify(now.get(name))])
  return moved.length ? enumRenumbered(moved) : undefined
}

/** The conversions of a record's keys. */
export const keyEffectsOf = ({ each = [] }: Branch): string =>
  `${each.flatMap(({ name, opens }) => (opens || !name.origin.negated ? [] : effectsOf(name.origin.negated)))}`

/**
 * The code, or the check, that gets a branch's value once the receiver has parsed it. A deployed client's
 * transform goes on seeing the keys that it knows, so that matters only where the server's does.
 */
export function codeOf(
  { tests = [], effects = [], unique, type, min, max }: Branch,
  { senderIsOld }: ComparisonOptions,
): string | undefined {
  const effect = effects
    .map(kindOf)
    .find((kind) => /pipe|codec/.test(kind) || (senderIsOld && /transform|overwrite/.test(kind)))
  if (unique) return 'the check for duplicates'
  if (type === 'object' && (min > 0 || max < Infinity)) return 'the count of its keys'
  return tests.find(({ id, passes }) => !passes && !/^format|-limits/.test(id))?.words ?? (effect && `a ${effect}`)
}
