import type { BodyKind } from '@routelock/contracts'
import {
  essenceOf,
  forStatus,
  matchesType,
  type Place,
  type PreparedRoute,
  type Schema,
} from '@routelock/contracts/internal'
import type { Answer, Fields, Media, Operation, Parameter } from '../read-openapi/api.ts'
import { deref, type Linked } from '../read-openapi/linked.ts'
import type { Verdict } from '../report/report.ts'
import type { Direction } from '../value-sets/space.ts'
import type { Medium } from '../value-sets/views.ts'
import type { Live } from './code-judge.ts'
import { compareSecurity } from './compare-security.ts'
import type { Finding } from './finding.ts'
import type { ValueFindings } from './value-findings.ts'
import type { Side } from './witness.ts'

/** An operation, with its code if that is at hand. */
export interface Version {
  operation: Operation
  code: PreparedRoute | undefined
}

type Both<T> = [before: T, after: T]

const STATUSES = Array.from({ length: 500 }, (_, index) => index + 100)

const liveOf = (schema: Schema | undefined, place: Place): Live | undefined => schema && { schema, place }
const isForm = (type: string) => /^(multipart\/|application\/x-www-form-urlencoded)/.test(essenceOf(type))

/** The key that declares a status. As in a contract, `default` stands for errors, unless it is all there is. */
function keyFor({ responses }: Operation, status: number): string | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}xx`]
  if (status >= 400 || (status === 200 && Object.keys(responses).length === 1)) keys.push('default')
  return keys.find((key) => key in responses)
}

function mayBeList(schema: Linked, depth = 0): boolean {
  const { type, anyOf = [], oneOf = [], allOf = [], $ref } = deref(schema)
  return (
    /array|object/.test(`${type}`) ||
    (depth < 8 && [...anyOf, ...oneOf, ...allOf, $ref ?? []].flat().some((part) => mayBeList(part, depth + 1)))
  )
}

/** Finds every change to one route. */
export class OperationComparison {
  readonly findings: Finding[] = []
  private readonly versions: Both<Version>
  private readonly values: ValueFindings
  private readonly route: string
  private readonly outgoing: boolean

  constructor(versions: Both<Version>, values: ValueFindings) {
    const [{ operation: before }, { operation: after }] = versions
    this.versions = versions
    this.values = values
    this.route = after.label
    this.outgoing = after.outgoing

    this.params()
    this.fields(
      'query',
      'request',
      this.each(({ operation, code }) => [operation.query, liveOf(code?.route.query, 'query')]),
    )
    this.fields(
      'request headers',
      'request',
      this.each(({ operation, code }) => [operation.headers, liveOf(code?.route.headers, 'headers')]),
    )
    this.fields(
      'cookies',
      'request',
      this.each(({ operation }) => [operation.cookies, undefined]),
    )
    this.requestBody(before, after)
    this.responses(before, after)
    const security = compareSecurity(before, after)
    if (security) this.findings.push({ ...security, route: this.route, location: `${this.route} security` })
  }

  private each<T>(pick: (version: Version) => T): Both<T> {
    return [pick(this.versions[0]), pick(this.versions[1])]
  }

  private clientSends(direction: Direction): boolean {
    return (direction === 'request') !== this.outgoing
  }

  private add(part: string, verdict: Verdict, what: string, effect?: string): void {
    // The same change to the same part of many routes has one cause, such as a shared error response.
    this.findings.push({
      route: this.route,
      location: `${this.route} ${part}`,
      group: `${part} ${what}`,
      outcome: what,
      verdict,
      what,
      effect,
    })
  }

  private compare(part: string, direction: Direction, medium: Medium, [before, after]: Both<Side>): void {
    const slot = { route: this.route, part, direction, clientSends: this.clientSends(direction), medium, before, after }
    for (const finding of this.values.of(slot)) this.findings.push(finding)
  }

  /** Params are matched by position, so renaming one is no change. */
  private params(): void {
    const names = [...this.versions[1].operation.path.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name)
    const renamed = this.each(({ operation: { params }, code }): [Fields, Live | undefined] => {
      const list = params.list.map((parameter, index) => ({ ...parameter, name: names[index] ?? parameter.name }))
      const schema = {
        ...params.schema,
        properties: Object.fromEntries(list.map(({ name, schema }) => [name, schema])),
        required: list.map(({ name }) => name),
      }
      const live = liveOf(code?.route.params, 'params')
      return [
        { list, schema },
        live && { ...live, names: Object.fromEntries(params.list.map(({ name }, index) => [names[index], name])) },
      ]
    })
    this.fields('params', 'request', renamed, 'path')
  }

  private fields(
    part: string,
    direction: Direction,
    [[before, oldCode], [after, newCode]]: Both<[Fields, Live | undefined]>,
    medium: Medium = 'text',
  ): void {
    this.compare(part, direction, medium, [
      { schema: before.schema, live: oldCode },
      { schema: after.schema, live: newCode },
    ])
    for (const old of before.list) {
      const current = after.list.find(({ name }) => name === old.name)
      if (current) this.spelling(`${part}.${old.name}`, old.schema, old, current)
    }
  }

  private spelling(part: string, schema: Linked, ...both: Both<Pick<Parameter, 'style' | 'explode'>>): void {
    const [was, now] = both.map(({ style, explode }) =>
      style === 'deepObject' || style === 'content'
        ? style
        : `${style}${explode && style !== 'simple' ? ', exploded' : ''}`,
    )
    if (was !== now && (mayBeList(schema) || both.some(({ style }) => /matrix|label|content/.test(style))))
      this.add(
        part,
        'breaking',
        `Was written in the style "${was}", now "${now}"`,
        'Deployed clients and the server no longer spell it alike',
      )
  }

  private requestBody(before: Operation, after: Operation): void {
    const part = 'request body'
    const [sender, receiver] = this.outgoing ? [after, before] : [before, after]
    if (receiver.bodyRequired && receiver.body.length && !(sender.bodyRequired && sender.body.length))
      this.add(
        part,
        'breaking',
        this.outgoing ? 'May now be absent' : 'Now required',
        'Requests without a body are rejected',
      )
    else if (!before.body.length && after.body.length) this.add(part, 'safe', 'Added')
    else if (before.body.length && !after.body.length)
      this.add(part, 'review', 'Removed', 'What deployed clients put in it, or read from it, is now lost')
    else if (before.bodyRequired !== after.bodyRequired && after.body.length)
      this.add(part, 'safe', after.bodyRequired ? 'Now always sent' : 'Now optional')
    if (before.body.length && after.body.length)
      this.content(
        part,
        'request',
        [before.body, after.body],
        this.each(({ code }) => code?.body),
      )
  }

  private responses(before: Operation, after: Operation): void {
    const seen = new Set<string>()
    for (const status of STATUSES) {
      const [oldKey, newKey] = [keyFor(before, status), keyFor(after, status)]
      if ((!oldKey && !newKey) || seen.has(`${oldKey} ${newKey}`)) continue
      seen.add(`${oldKey} ${newKey}`)
      const part = `${newKey ?? oldKey} response`
      if (oldKey && newKey) {
        const code = this.each(({ code }) => code && forStatus(code.responses, status))
        const answers: Both<Answer> = [before.responses[oldKey] as Answer, after.responses[newKey] as Answer]
        this.fields(`${part} headers`, 'response', [
          [answers[0].headers, liveOf(code[0]?.headers, 'headers')],
          [answers[1].headers, liveOf(code[1]?.headers, 'headers')],
        ])
        this.responseBody(`${part} body`, answers, [code[0]?.body, code[1]?.body])
      } else if (status < 400 && !!newKey !== this.outgoing) {
        if (newKey)
          this.add(part, 'breaking', 'A new success status', "Deployed clients take it for a failure ('undeclared')")
        else this.add(part, 'breaking', 'No longer expected', 'Deployed clients still answer with it')
      } else this.add(part, 'safe', newKey ? 'Added' : 'Removed')
    }
  }

  private responseBody(
    part: string,
    [{ content: before }, { content: after }]: Both<Answer>,
    kinds: Both<BodyKind | undefined>,
  ): void {
    const [sent, read] = this.outgoing ? [before, after] : [after, before]
    if (!read.length) {
      if (sent.length) this.add(part, 'safe', this.outgoing ? 'Removed' : 'Added')
      return
    }
    const mayLack = (content: Media[]) => content.every(({ optional }) => optional)
    if (mayLack(sent) && !mayLack(read))
      this.add(
        part,
        'breaking',
        after.length ? 'May now be absent' : 'Removed',
        'A response without a body is rejected',
      )
    else if (!sent.length) this.add(part, 'review', 'Removed', 'Deployed clients that read it never get it now')
    if (sent.length) this.content(part, 'response', [before, after], kinds)
  }

  /** A client keeps using the media types that it knows, so each must still be there. */
  private content(
    part: string,
    direction: Direction,
    [before, after]: Both<Media[]>,
    kinds: Both<BodyKind | undefined>,
  ): void {
    const covers = (old: Media, current: Media) =>
      this.clientSends(direction) ? matchesType(current.type, old.type) : matchesType(old.type, current.type)
    const matched = new Set<Media>()
    for (const old of before) {
      const current =
        after.find(({ type }) => essenceOf(type) === essenceOf(old.type)) ?? after.find((other) => covers(old, other))
      const label = before.length > 1 && !matchesType('application/json', old.type) ? `${part} (${old.type})` : part
      if (current) {
        matched.add(current)
        this.media(label, direction, [old, current], kinds)
      } else
        this.add(
          label,
          'breaking',
          `No longer ${old.type}, but ${after.map(({ type }) => type).join(' or ')}`,
          'Deployed clients that use the old type fail',
        )
    }
    for (const { type } of after.filter((media) => !matched.has(media)))
      if (matched.size) this.add(`${part} (${type})`, 'safe', 'Added')
  }

  private media(
    part: string,
    direction: Direction,
    [before, after]: Both<Media>,
    [oldKind, newKind]: Both<BodyKind | undefined>,
  ): void {
    if (before.items && after.items) {
      for (const name of new Set([...Object.keys(before.items), ...Object.keys(after.items)])) {
        const label = name === 'item' ? `${part} item` : `${part} event ${name}`
        const [was, now] = [before, after].map(({ items = {} }) =>
          Object.hasOwn(items, name) ? items[name] : undefined,
        )
        if (!was) this.add(label, 'safe', 'Added')
        else if (!now) this.add(label, 'review', 'Removed', 'Deployed clients that wait for it never get it')
        else
          this.compare(label, direction, 'json', [
            { schema: was, live: liveOf(oldKind?.items?.[name], 'json') },
            { schema: now, live: liveOf(newKind?.items?.[name], 'json') },
          ])
      }
      return
    }
    if (before.items || after.items) {
      this.add(
        part,
        'review',
        `Its items are ${after.items ? 'now' : 'no longer'} described`,
        'They cannot be compared',
      )
      return
    }

    const isRaw = !matchesType('application/json', before.type) && !isForm(before.type)
    const side = ({ schema }: Media, kind: BodyKind | undefined): Side => ({
      // Raw bytes and unconstrained text are the same thing on the wire.
      schema: isRaw && (!schema || deref(schema).file) ? { type: 'string' } : (schema ?? {}),
      live: kind && liveOf(kind.schema, kind.place),
    })
    this.compare(part, direction, isForm(before.type) ? 'text' : 'json', [side(before, oldKind), side(after, newKind)])
    const usual = { style: 'form', explode: true }
    for (const [name, schema] of Object.entries((before.schema && deref(before.schema).properties) ?? {})) {
      const isKept = after.schema && Object.hasOwn(deref(after.schema).properties ?? {}, name)
      const styleIn = ({ styles }: Media) => (Object.hasOwn(styles, name) && styles[name]) || usual
      if (isKept) this.spelling(`${part}.${name}`, schema, styleIn(before), styleIn(after))
    }
  }
}
