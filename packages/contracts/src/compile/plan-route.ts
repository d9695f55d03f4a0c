import type { BodyKind } from '../bodies/body-kind.ts'
import { currentForm } from '../route/prepare.ts'
import type { PreparedResponse, PreparedRoute } from '../route/prepared-route.ts'
import { readsOf } from '../route/reads.ts'
import type { Route, SecurityRequirement } from '../route/route.ts'
import { PLACES } from '../route/schemas-of.ts'
import type { Place } from '../wire/rule.ts'
import { rebuild } from '../zod/build.ts'
import { contains } from '../zod/children.ts'
import { kindOf } from '../zod/kinds.ts'
import { checksOf, defOf, type Node, nodeOf, typeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { coreOf, halvesOf, isJsonText, shapeOf } from '../zod/structure.ts'
import type { Planner } from './planner.ts'
import { attempt, call, fieldsOf, list, literal, NotCompiled, RUNTIME } from './source.ts'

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

/** What the code that writes and reads names asks of a schema. Only a reader asks which fields have parts. */
function layoutOf(node: Node, isSent: boolean): string {
  const { shape, element, items, rest, catchall, keyType, valueType, options, left, right, commas } = defOf(
    coreOf(node),
  )
  const own = { commas: commas ? 'true' : undefined }
  if (isJsonText(node) || (element && isJsonText(element))) return fieldsOf({ jsonRule: 'true', ...own })
  const inner = (child: Node | undefined) => child && call('laidOut', '{}', layoutOf(child, isSent))
  const isTelling = (child: Node) => !isSent || contains(child, (one) => defOf(one).commas || defOf(one).jsonRule)
  const ifTelling = (child: Node | undefined) => (child && isTelling(child) ? inner(child) : undefined)
  return fieldsOf({
    ...own,
    shape: shape && fieldsOf(Object.entries(shape).map(([key, field]) => [key, layoutOf(field, isSent)])),
    element: ifTelling(element),
    items: items?.some(isTelling) ? list(items.map(inner)) : undefined,
    rest: ifTelling(rest),
    catchall: catchall && typeOf(catchall) !== 'never' ? ifTelling(catchall) : undefined,
    keyType: ifTelling(keyType),
    valueType: ifTelling(valueType),
    options: options?.some((option) => isTelling(option) || shapeOf(option)) ? list(options.map(inner)) : undefined,
    left: inner(left),
    right: inner(right),
  })
}

/** What `leavingOut` keeps of a schema of headers or cookies. */
function withoutRulesAcross(node: Node): Node {
  if (kindOf(node) === 'pipe') return withoutRulesAcross(halvesOf(node).from)
  return kindOf(node) === 'object' && checksOf(node).length ? rebuild(node, { checks: [] }) : node
}

/** The parts of one route, as source. Each step throws `NotCompiled`. */
class RoutePlan {
  /** The places whose code only the server runs. */
  readonly left: Set<string> = new Set()
  private readonly prepared: PreparedRoute
  private readonly planner: Planner
  private readonly messages: string | undefined

  constructor(prepared: PreparedRoute, planner: Planner, messages: string | undefined) {
    this.prepared = prepared
    this.planner = planner
    this.messages = messages
  }

  private plan(node: Node, place: Place, isSent: boolean, path: string[]): string {
    const open = !!this.prepared.route.extensible
    const direction = isSent ? 'sending' : 'receiving'
    try {
      const { source, left } = this.planner.plan(node, { place, direction, open, lenient: open && !isSent })
      for (const own of left) this.left.add([...path, ...own].join('.'))
      return source
    } catch (error) {
      if (error instanceof NotCompiled) error.path.unshift(...path)
      throw error
    }
  }

  private part(schema: Schema | undefined, place: Place, isSent: boolean, path: string[]): string | undefined {
    if (!schema) return
    const node = nodeOf(schema)
    let source = this.plan(node, place, isSent, path)
    const fields = /^(headers|cookies)$/.test(`${path}`) ? withoutRulesAcross(node) : node
    if (fields !== node) source = call('unlessSupplied', source, this.plan(fields, place, isSent, path))
    if (this.messages) source = call('configured', source, this.planner.repeated(this.messages))
    return place === 'json' ? source : this.planner.repeated(call('laidOut', source, layoutOf(node, isSent)))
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
  /** The places in its requests whose code only the server runs. */
  leftToServer: string[]
}

function writersOf({ route }: PreparedRoute): string {
  const writerOf = (part: 'params' | 'query' | 'headers' | 'cookies') => route[part] && `${RUNTIME}${part}Writer`
  const fixed = route.pathSuffix || route['~version'] ? `${RUNTIME}fixedQueryWriter` : undefined
  return fieldsOf({
    params: writerOf('params'),
    query: writerOf('query') ?? fixed,
    headers: writerOf('headers'),
    cookies: writerOf('cookies'),
  })
}

/** `load` is the source of a function that gives the wire of the route's original, and `messages` that of `planMessages`. */
export function planRoute(declared: PreparedRoute, planner: Planner, load: string, messages?: string): PlannedRoute {
  const prepared = currentForm(declared)
  const plan = new RoutePlan(prepared, planner, messages)
  const leftOut: string[] = []
  const info = infoOf(prepared, planner, leftOut)
  const whole = attempt(() => plan.whole())
  if (!(whole instanceof NotCompiled)) {
    const source = call('routeWith', writersOf(prepared), info, `() => (${fieldsOf(whole)})`)
    return { source, leftOut, leftToServer: [...plan.left] }
  }
  const url = attempt(() => plan.url())
  const source = call('lazyRoute', info, load, url instanceof NotCompiled ? undefined : `() => (${fieldsOf(url)})`)
  return { source, leftOut, leftToServer: [], slow: { place: whole.path.join('.'), reason: whole.message } }
}
