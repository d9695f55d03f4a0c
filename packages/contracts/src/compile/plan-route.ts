import type { BodyKind } from '../bodies/body-kind.ts'
import { currentForm, type PreparedResponse, type PreparedRoute } from '../route/prepare.ts'
import { readsOf } from '../route/reads.ts'
import type { Route, SecurityRequirement } from '../route/route.ts'
import { PLACES } from '../route/schemas-of.ts'
import type { Place } from '../wire/rule.ts'
import { defOf, type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { coreOf, isJsonText } from '../zod/structure.ts'
import type { Planner } from './planner.ts'
import { call, fieldsOf, literal, NotCompiled } from './source.ts'

const INFO = [
  'pathSuffix',
  'verbatimCookies',
  'tags',
  'security',
  'deprecated',
  'deprecation',
  'extensible',
  'unstable',
  'meta',
  '~reads',
] as const

function layoutOf(node: Node): object {
  const { shape, element, commas } = defOf(coreOf(node))
  if (isJsonText(node) || (element && isJsonText(element))) return { jsonRule: true, ...(commas && { commas }) }
  const fields = shape && Object.entries(shape).map(([key, field]) => [key, layoutOf(field)])
  return { ...(commas && { commas }), ...(fields && { shape: Object.fromEntries(fields) }) }
}

/** The parts of one route, as source. Each step throws `NotCompiled`. */
class RoutePlan {
  private readonly prepared: PreparedRoute
  private readonly planner: Planner

  constructor(prepared: PreparedRoute, planner: Planner) {
    this.prepared = prepared
    this.planner = planner
  }

  private part(schema: Schema | undefined, place: Place, isSent: boolean, path: string[]): string | undefined {
    if (!schema) return
    const open = !!this.prepared.route.extensible
    try {
      const source = this.planner.plan(nodeOf(schema), {
        place,
        direction: isSent ? 'sending' : 'receiving',
        open,
        lenient: open && !isSent,
      })
      return place === 'json'
        ? source
        : this.planner.repeated(call('laidOut', source, literal(layoutOf(nodeOf(schema)))))
    } catch (error) {
      if (error instanceof NotCompiled) error.path.unshift(...path)
      throw error
    }
  }

  private body(body: BodyKind, isSent: boolean, path: string[]): string {
    const { kind, schema, place, contentType, items = {}, members = {}, optional, framing, tolerance } = body
    const own = this.part(schema, place, isSent, path)
    const each = <T>(all: Record<string, T>, write: (member: T, path: string[]) => string | undefined) =>
      fieldsOf(Object.entries(all).map(([key, member]) => [key, write(member, [...path, key])]))
    const typed = (more = {}) => fieldsOf({ contentType: literal(contentType), ...more })
    const source = {
      json: () =>
        call(body.anyType ? 'orAnyType' : 'json', own, contentType === 'application/json' ? undefined : typed()),
      text: () => call('text', typed({ schema: own })),
      binary: () => call('binary', typed()),
      form: () => call('form', own),
      multipart: () => call('multipart', own),
      ndjson: () => call('ndjson', this.part(items.item, place, isSent, path), framing && literal(framing)),
      sse: () =>
        call(
          'sse',
          each(items, (item, at) => this.part(item, place, isSent, at)),
          framing && literal(framing),
        ),
      media: () =>
        call(
          'media',
          each(members, (member, at) => this.body(member, isSent, at)),
        ),
    }[kind]()
    const whole = optional ? call('optionalBody', source) : source
    return tolerance ? call('tolerant', whole, Object.keys(tolerance).length ? literal(tolerance) : undefined) : whole
  }

  private response({ body, headers, nothing }: PreparedResponse, path: string[]): string {
    const declared = fieldsOf({
      body: body && this.body(body, false, path),
      headers: this.part(headers, 'headers', false, [...path, 'headers']),
    })
    const source = headers ? call('response', declared) : declared
    return this.planner.repeated(nothing === null ? `{ ...${source}, nothing: null }` : source)
  }

  private request(...parts: (keyof typeof PLACES)[]): Record<string, string | undefined> {
    return Object.fromEntries(
      parts.map((part) => [part, this.part(this.prepared.route[part], PLACES[part], true, [part])]),
    )
  }

  url(): Record<string, string | undefined> {
    const { parts, rest, text } = this.prepared.template
    return {
      parts: literal(text.split(/[{}]/)) === literal(parts) ? undefined : literal(parts),
      rest: rest && literal(rest),
      ...this.request('params', 'query'),
    }
  }

  whole(): Record<string, string | undefined> {
    const { body, responses } = this.prepared
    const answers = Object.entries(responses).map(([key, own]): [string, string] => [
      key,
      this.response(own, ['responses', key]),
    ])
    return {
      ...this.url(),
      ...this.request('headers', 'cookies'),
      body: body && this.body(body, true, ['body']),
      responses: this.planner.repeated(fieldsOf(answers)),
    }
  }
}

function attempt<T>(step: () => T): T | NotCompiled {
  try {
    return step()
  } catch (error) {
    if (error instanceof NotCompiled) return error
    throw error
  }
}

const withoutDocumentation = (requirement: SecurityRequirement) =>
  Object.fromEntries(Object.entries(requirement).map(([name, { description, flows, ...scheme }]) => [name, scheme]))

/** Of a route's `meta`, only plain data is published. */
export const plainMetaOf = ({ meta = {} }: Route): object =>
  Object.fromEntries(Object.entries(meta).filter(([, value]) => typeof attempt(() => literal(value)) === 'string'))

/** What a client's middlewares may read of a route. */
function infoOf({ route, template }: PreparedRoute, planner: Planner, leftOut: string[]): string {
  const meta = plainMetaOf(route)
  for (const key of Object.keys(route.meta ?? {})) if (!Object.hasOwn(meta, key)) leftOut.push(`meta.${key}`)
  const kept = {
    ...route,
    '~reads': readsOf(route),
    security: route.security?.map(withoutDocumentation),
    meta: route.meta && meta,
  }
  const fields = INFO.flatMap((key) =>
    kept[key] === undefined ? [] : [[key, literal(kept[key], (source) => planner.repeated(source))]],
  )
  const info = fieldsOf([['method', literal(route.method)], ['path', literal(template.text)], ...fields])
  return route['~version'] ? call('dated', info, literal(route['~version'])) : info
}

export interface PlannedRoute {
  source: string
  /** Why it loads its original, if it does. */
  slow?: { place: string; reason: string }
  /** The keys of its `meta` that are not plain data. */
  leftOut: string[]
}

/** `load` is the source of a function that gives the wire of the route's original. */
export function planRoute(declared: PreparedRoute, planner: Planner, load: string): PlannedRoute {
  const prepared = currentForm(declared)
  const plan = new RoutePlan(prepared, planner)
  const leftOut: string[] = []
  const info = infoOf(prepared, planner, leftOut)
  const whole = attempt(() => plan.whole())
  if (!(whole instanceof NotCompiled)) return { source: call('route', info, `() => (${fieldsOf(whole)})`), leftOut }
  const url = attempt(() => plan.url())
  const source = call('lazyRoute', info, load, url instanceof NotCompiled ? undefined : `() => (${fieldsOf(url)})`)
  return { source, leftOut, slow: { place: whole.path.join('.'), reason: whole.message } }
}
