// The media types of a body, and what each holds.
import type { BodyKind } from '@routelock/contracts'
import { essenceOf, matchesType } from '@routelock/contracts/internal-http'
import type { Media } from '../read-openapi/api.ts'
import { deref } from '../read-openapi/linked.ts'
import type { Direction } from '../value-sets/space.ts'
import { nestedLike } from './brackets.ts'
import { compareStyles } from './compare-parameters.ts'
import { defaultOf } from './meaning.ts'
import { type Both, liveOf, type RouteFindings } from './route-findings.ts'
import type { Side } from './witness.ts'

/** A request's body, or a response's, in both versions. */
export interface Body {
  part: string
  direction: Direction
  kinds: Both<BodyKind | undefined>
  /** Whether its sender may leave it out. */
  mayBeAbsent: boolean
}

const isForm = (type: string) => /^(multipart\/|application\/x-www-form-urlencoded)/.test(essenceOf(type))

function kindOf({ type, schema, isText }: Media): 'bytes' | 'text' | 'a form' | 'JSON' {
  if (schema && deref(schema).file) return 'bytes'
  if (isText) return 'text'
  if (isForm(type)) return 'a form'
  return matchesType('application/json', type) ? 'JSON' : 'text'
}

function compareItems(findings: RouteFindings, { part, direction, kinds }: Body, both: Both<Media>): void {
  for (const name of new Set(both.flatMap(({ items }) => Object.keys(items ?? {})))) {
    const label = name === 'item' ? `${part} item` : `${part} event ${name}`
    const [was, now] = both.map(({ items = {} }) => (Object.hasOwn(items, name) ? items[name] : undefined))
    if (!was) findings.add(label, 'safe', 'Added')
    else if (!now) findings.add(label, 'review', 'Removed', 'Deployed clients that wait for it never get it')
    else
      findings.compare(label, direction, 'json', [
        { schema: was, live: liveOf(kinds[0]?.items?.[name], 'json') },
        { schema: now, live: liveOf(kinds[1]?.items?.[name], 'json') },
      ])
  }
}

/** One content type can be read as several kinds of body. Only a reader of bytes takes them all. */
function compareKinds(findings: RouteFindings, { part, direction }: Body, [was, now]: Both<string>): void {
  const what = `Was ${was}, now ${now}, under the same content type`
  const clientSends = findings.clientSends(direction)
  if ((clientSends ? now : was) !== 'bytes') {
    const effect = clientSends
      ? `Deployed clients can send a body that is not valid as ${now}`
      : `The server can now send a body that deployed clients cannot read as ${was}`
    findings.add(part, 'breaking', what, effect)
  } else if (clientSends) findings.add(part, 'safe', what)
  else findings.add(part, 'review', what, 'Deployed clients no longer get a file name with it')
}

function compareMedia(findings: RouteFindings, body: Body, both: Both<Media>): void {
  const { part, direction, kinds } = body
  const [before, after] = both
  const [was, now] = [kindOf(before), kindOf(after)]
  if (before.items && after.items) compareItems(findings, body, both)
  else if (before.items || after.items)
    findings.add(
      part,
      'review',
      `Its items are ${after.items ? 'now' : 'no longer'} described`,
      'They cannot be compared',
    )
  else if (findings.values.exact && was !== now) compareKinds(findings, body, [was, now])
  else {
    // Other tools' documents make no difference between raw bytes and unconstrained text.
    const isRaw = !matchesType('application/json', before.type) && !isForm(before.type)
    const schemaOf = ({ schema }: Media) =>
      isRaw && (!schema || deref(schema).file) ? { type: 'string' } : (schema ?? {})
    const side = (own: Media, other: Media, kind: BodyKind | undefined): Side => ({
      schema: was === 'a form' ? nestedLike(schemaOf(own), schemaOf(other)) : schemaOf(own),
      live: kind && liveOf(kind.schema, kind.place),
    })
    const formMedium = findings.values.exact ? 'form' : 'text'
    findings.compare(part, direction, was === 'a form' ? formMedium : 'json', [
      side(before, after, kinds[0]),
      side(after, before, kinds[1]),
    ])
    compareDefaults(findings, body, both)
    compareFieldStyles(findings, part, both)
  }
}

function compareDefaults(findings: RouteFindings, { part, mayBeAbsent }: Body, both: Both<Media>): void {
  const [was, now] = both.map(({ schema }) => defaultOf(schema) ?? 'absent')
  if (findings.values.exact && mayBeAbsent && was !== now)
    findings.add(
      part,
      'review',
      `Its default was ${was}, now ${now}`,
      'Without a body, deployed clients and the server no longer mean the same',
    )
}

function compareFieldStyles(findings: RouteFindings, part: string, [before, after]: Both<Media>): void {
  const usual = { style: 'form', explode: true }
  for (const [name, schema] of Object.entries((before.schema && deref(before.schema).properties) ?? {})) {
    const isKept = after.schema && Object.hasOwn(deref(after.schema).properties ?? {}, name)
    const styleIn = ({ styles }: Media) => (Object.hasOwn(styles, name) && styles[name]) || usual
    if (isKept) compareStyles(findings, `${part}.${name}`, schema, [styleIn(before), styleIn(after)])
  }
}

/** A client keeps using the media types that it knows, so each must still be there. */
export function compareContent(findings: RouteFindings, body: Body, [before, after]: Both<Media[]>): void {
  const covers = (old: Media, current: Media) =>
    findings.clientSends(body.direction) ? matchesType(current.type, old.type) : matchesType(old.type, current.type)
  const isSameType = (old: Media, current: Media) => essenceOf(current.type) === essenceOf(old.type)
  const matched = new Set<Media>()
  for (const old of before) {
    const current = after.find((other) => isSameType(old, other)) ?? after.find((other) => covers(old, other))
    const part =
      before.length > 1 && !matchesType('application/json', old.type) ? `${body.part} (${old.type})` : body.part
    const types = after.map(({ type }) => type).join(' or ')
    if (current) compareMedia(findings, { ...body, part }, [old, current])
    else
      findings.add(
        part,
        'breaking',
        `No longer ${old.type}, but ${types}`,
        'Deployed clients that use the old type fail',
      )
    if (current) matched.add(current)
  }
  for (const { type } of after.filter((media) => !matched.has(media)))
    if (matched.size) findings.add(`${body.part} (${type})`, 'safe', 'Added')
}
