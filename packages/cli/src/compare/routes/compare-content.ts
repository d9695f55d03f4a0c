// The media types of a body, and what each holds.
import type { BodyKind } from '@routelock/contracts'
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Media } from '../../read-openapi/api.ts'
import { deref, isList, partsOf } from '../../read-openapi/linked.ts'
import { parametersOf } from '../../read-openapi/media-parameters.ts'
import { flattened } from '../../read-openapi/merge.ts'
import { isForm } from '../../read-openapi/usual-content.ts'
import type { Direction } from '../../value-sets/space.ts'
import type { Judgement } from '../changes/change-kind.ts'
import * as change from '../changes/parts.ts'
import { defaultOf } from '../schemas/meaning.ts'
import type { Side } from '../witnesses/witness.ts'
import { nestedLike } from './brackets.ts'
import { compareStyles } from './compare-parameters.ts'
import { compareXml } from './compare-xml.ts'
import { type Both, itemPart, liveOf, type RouteFindings } from './route-findings.ts'

/** A request's body, or a response's, in both versions. */
export interface Body {
  part: string
  direction: Direction
  kinds: Both<BodyKind | undefined>
  /** Whether its sender may leave it out. */
  mayBeAbsent: boolean
}

/** The parts of any multipart type are compared as a form's fields are. */
const hasFields = (type: string) => isForm(type) || matchesType('multipart/*', type)

function formatOf({ type, schema, kind }: Media): change.BodyFormat {
  if (schema && deref(schema).file) return 'bytes'
  if (kind) return kind === 'json' ? 'json' : 'text'
  if (hasFields(type)) return 'form'
  return matchesType('application/json', type) ? 'json' : 'text'
}

function compareItems(findings: RouteFindings, { part, direction, kinds }: Body, both: Both<Media>): void {
  for (const name of new Set(both.flatMap(({ items }) => Object.keys(items ?? {})))) {
    const label = itemPart(part, name)
    // An event without a schema of its own has that of '*'.
    const [oldKey, newKey] = both.map(({ items = {} }) => (Object.hasOwn(items, name) ? name : '*')) as Both<string>
    const [was, now] = [both[0].items?.[oldKey], both[1].items?.[newKey]]
    const [wasText, isText] = [both[0].framing?.text?.includes(oldKey), both[1].framing?.text?.includes(newKey)]
    if (!was) findings.add(label, change.eventAdded())
    else if (!now) findings.add(label, change.eventRemoved())
    else if (!wasText !== !isText)
      findings.add(label, change.bodyKindChanged(isText ? ['json', 'text'] : ['text', 'json']), direction)
    else
      findings.compare(label, direction, 'json', [
        { schema: was, live: liveOf(kinds[0]?.items?.[oldKey], 'json') },
        { schema: now, live: liveOf(kinds[1]?.items?.[newKey], 'json') },
      ])
  }
}

/** The closing data has no event name, so a client that does not expect it reads it as a `message`. */
function compareEnds(findings: RouteFindings, part: string, [before, after]: Both<Media>): void {
  const [was, now] = [before.framing?.end, after.framing?.end]
  if (was === now) return
  const readsMessages =
    !before.items || ['message', '*', 'item'].some((name) => Object.hasOwn(before.items ?? {}, name))
  const isMisread = now !== undefined && readsMessages
  if (isMisread) findings.add(part, change.streamEndMisread({ end: now }))
  else findings.add(`${part} end`, was === undefined ? change.eventAdded() : change.eventRemoved())
}

/** One content type can be read as several kinds of body. Only a reader of bytes takes them all. */
function judgeKinds(clientSends: boolean, [was, now]: Both<change.BodyFormat>): Judgement {
  if ((clientSends ? now : was) !== 'bytes') return change.bodyKindChanged([was, now])
  return (clientSends ? change.requestBodyNowBytes : change.downloadNoLongerBytes)([was, now])
}

function compareMedia(findings: RouteFindings, body: Body, both: Both<Media>): void {
  const { part, direction, kinds } = body
  const [before, after] = both
  const [was, now] = [formatOf(before), formatOf(after)]
  const [oldStream, newStream] = both.map(
    ({ whole, schema }) => whole ?? (schema && isList(schema) ? schema : undefined),
  )
  const isWhole = (before.whole || after.whole) && both.some(({ schema }) => schema && isList(schema))
  if (isWhole && oldStream && newStream)
    findings.compare(part, direction, 'json', [
      { schema: oldStream, live: undefined },
      { schema: newStream, live: undefined },
    ])
  else if (before.items && after.items) compareItems(findings, body, both)
  else if (before.items || after.items)
    findings.add(part, change.streamItemsNotComparable({ areDescribed: !!after.items }))
  else if (findings.values.exact && was !== now)
    findings.add(part, judgeKinds(findings.clientSends(direction), [was, now]), direction)
  else {
    // Other tools' documents make no difference between raw bytes and unconstrained text.
    const isRaw = !before.kind && !matchesType('application/json', before.type) && !hasFields(before.type)
    const schemaOf = ({ schema }: Media) =>
      isRaw && (!schema || deref(schema).file) ? { type: 'string' } : (schema ?? {})
    const side = (own: Media, other: Media, kind: BodyKind | undefined): Side => ({
      schema: was === 'form' ? nestedLike(schemaOf(own), schemaOf(other)) : schemaOf(own),
      live: kind && liveOf(kind.schema, kind.place),
    })
    const formMedium = findings.values.exact ? 'form' : 'text'
    findings.compare(part, direction, was === 'form' ? formMedium : 'json', [
      side(before, after, kinds[0]),
      side(after, before, kinds[1]),
    ])
    compareDefaults(findings, body, both)
    compareFieldStyles(findings, part, both)
    if (essenceOf(before.type).endsWith('xml')) compareXml(findings, part, [schemaOf(before), schemaOf(after)])
  }
  if (!before.items === !after.items) compareEnds(findings, part, both)
}

function compareDefaults(findings: RouteFindings, { part, mayBeAbsent }: Body, both: Both<Media>): void {
  const [was, now] = both.map(({ schema }) => defaultOf(schema) ?? 'absent')
  if (findings.values.exact && mayBeAbsent && was !== now)
    findings.add(part, change.bodyDefaultChanged([`${was}`, `${now}`]))
}

function compareFieldStyles(findings: RouteFindings, part: string, [before, after]: Both<Media>): void {
  if (!Object.keys({ ...before.styles, ...after.styles }).length) return
  const usual = { style: 'form', explode: true }
  for (const [name, schema] of Object.entries((before.schema && deref(before.schema).properties) ?? {})) {
    const isKept = after.schema && Object.hasOwn(deref(after.schema).properties ?? {}, name)
    const styleIn = ({ styles }: Media) => (Object.hasOwn(styles, name) && styles[name]) || usual
    // Beside a file, an object that travels as JSON text is written alike in any style.
    const members = partsOf([schema, flattened(schema)?.items ?? {}])
    const hasNoStyle =
      members.some(({ file }) => file) &&
      members.some((member) => member['x-routelock']?.effects?.includes('json-text'))
    if (isKept && !hasNoStyle) compareStyles(findings, `${part}.${name}`, schema, [styleIn(before), styleIn(after)])
  }
}

/** The kind that reads or writes one of a body's media types. */
const memberFor = (kind: BodyKind | undefined, { key }: Media) => (key === undefined ? kind : kind?.members?.[key])

/** The type that takes the place of an old one. */
function successorOf(findings: RouteFindings, { direction }: Body, old: Media, after: Media[]): Media | undefined {
  const clientSends = findings.clientSends(direction)
  // Routelock's client reads JSON under any type, unless it has to choose a member.
  const readsAnyJson = findings.values.exact && !clientSends && old.key === undefined && formatOf(old) === 'json'
  const covers = (current: Media) =>
    clientSends
      ? matchesType(current.type, old.type)
      : matchesType(old.type, current.type) || (readsAnyJson && formatOf(current) === 'json')
  // `version=1` and `version=2` are two types to another tool's server. An adapter does not look at them.
  const wanted = parametersOf(findings.values.exact ? '' : old.type)
  const fits = ({ type }: Media) =>
    [...parametersOf(type)].every(([name, value]) => (wanted.get(name) ?? value) === value)
  const alike = after.filter((media) => essenceOf(media.type) === essenceOf(old.type) && fits(media))
  return alike.find(({ type }) => type === old.type) ?? alike[0] ?? after.filter(fits).find(covers)
}

/** A new type is harmless if deployed clients do not get it, and what they send is not taken for it. */
function judgeAdded(
  findings: RouteFindings,
  { direction, part }: Body,
  added: Media,
  [before, after]: Both<Media[]>,
): Judgement {
  if (!findings.values.exact) return change.mediaTypeAdded()
  const clientSends = findings.clientSends(direction)
  const isChosenByType = before.some(({ key }) => key !== undefined)
  const asksForEvents =
    part.startsWith('200 ') && before.some(({ type }) => essenceOf(type) === 'text/event-stream') && !!before[0]?.items
  if (!clientSends && added === after[0] && !isChosenByType && !asksForEvents) return change.mediaTypeAddedFirst()
  const mayMistake = clientSends ? before.some(({ type }) => type.includes('*')) : isChosenByType
  const isCovered = before.some(({ type }) => matchesType(type, added.type))
  return isCovered && mayMistake ? change.mediaTypeOverlaps() : change.mediaTypeAdded()
}

/** A client keeps using the media types that it knows, so each must still be there. */
export function compareContent(findings: RouteFindings, body: Body, [before, after]: Both<Media[]>): void {
  const matched = new Set<Media>()
  for (const old of before) {
    const current = successorOf(findings, body, old, after)
    const part =
      before.length > 1 && !matchesType('application/json', old.type) ? `${body.part} (${old.type})` : body.part
    if (current) {
      const kinds: Body['kinds'] = [memberFor(body.kinds[0], old), memberFor(body.kinds[1], current)]
      compareMedia(findings, { ...body, part, kinds }, [old, current])
      matched.add(current)
    } else findings.add(part, change.mediaTypeRemoved([old.type, after.map(({ type }) => type)]))
  }
  for (const added of after.filter((media) => matched.size && !matched.has(media)))
    findings.add(`${body.part} (${added.type})`, judgeAdded(findings, body, added, [before, after]), body.direction)
}
