// The one overlay action that would make a document say what its server has sent.
import type { ValidationIssue } from '@routelock/contracts'
import { matchesType, withoutNames } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import type { Cursor } from '../read-openapi/cursor.ts'

export interface Action {
  target: string
  update?: unknown
  remove?: true
}

/** What a server has done. Without an issue, it is the status that is not declared. */
export interface Seen {
  status: number
  issue?: ValidationIssue
  body?: unknown
}

const quoted = (key: string) => `'${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** It throws for a place in another file, which no overlay reaches. */
function targetOf(place: Cursor): string {
  if (place.file !== place.entry.file) place.fail('an overlay does not reach this file')
  const holders = place.enclosing().reverse()
  const keys = place.pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  const stepOf = (key: string, index: number) =>
    Array.isArray(holders[index]?.value) ? `[${key}]` : /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${quoted(key)}]`
  return `$${keys.map(stepOf).join('')}`
}

/** A schema and those that apply to the same value. Of a union, only one with a single real member is followed. */
function partsOf(schema: Cursor, seen = new Set<unknown>()): Cursor[] {
  if (!schema.exists || seen.has(schema.value)) return []
  seen.add(schema.value)
  const members = ['anyOf', 'oneOf']
    .flatMap((key) => schema.at(key).items())
    .filter((member) => member.at('type').value !== 'null')
  const inner = [
    ...(schema.at('$ref').exists ? [schema.target()] : []),
    ...schema.at('allOf').items(),
    ...(members.length === 1 ? members : []),
  ]
  return [schema, ...inner.flatMap((part) => partsOf(part, seen))]
}

const keywordIn = (schema: Cursor | undefined, keyword: string) =>
  schema &&
  partsOf(schema)
    .find((part) => part.at(keyword).exists)
    ?.at(keyword)

function memberOf(schema: Cursor | undefined, key: string | number): Cursor | undefined {
  if (typeof key === 'number') return keywordIn(schema, 'items')
  const declared = schema && partsOf(schema).map((part) => part.at('properties').at(key))
  return declared?.find(({ exists }) => exists) ?? keywordIn(schema, 'additionalProperties')
}

function allowingNull(field: Cursor, root: Cursor): Action {
  const { value: type } = field.at('type')
  const hasTypeLists =
    /^3\.[12]/.test(`${root.at('openapi').value}`) && typeof type === 'string' && !field.at('enum').exists
  const flag = root.at('swagger').exists ? 'x-nullable' : 'nullable'
  return { target: targetOf(field), update: hasTypeLists ? { type: [type, 'null'] } : { [flag]: true } }
}

const KEYWORDS: Record<string, string[]> = {
  too_small: ['minimum', 'minLength', 'minItems'],
  too_big: ['maximum', 'maxLength', 'maxItems'],
}

function forValue(schema: Cursor, { issue, body }: Required<Seen>, root: Cursor): Action | undefined {
  const { path, code = '', format } = issue
  const value = path.reduce((outer, key) => Object(outer)[key], body)
  const field = path.reduce<Cursor | undefined>(memberOf, schema)
  if (value === undefined) {
    const holder = path.slice(0, -1).reduce<Cursor | undefined>(memberOf, schema)
    const lists = holder && partsOf(holder).map((part) => part.at('required'))
    const list = lists?.find((own) => Array.isArray(own.value) && own.value.includes(path.at(-1)))
    return list && { target: `${targetOf(list)}[?@ == ${quoted(`${path.at(-1)}`)}]`, remove: true }
  }
  if (value === null) return field && allowingNull(field, root)
  if (typeof value === 'object' && code === 'invalid_type') return
  const broken = {
    ...KEYWORDS,
    invalid_value: ['enum'],
    invalid_type: ['type'],
    invalid_format: [format === 'regex' ? 'pattern' : 'format'],
  }[code]
  const keyword = broken?.map((name) => keywordIn(field, name)).find(Boolean)
  if (!keyword) return
  if (code === 'invalid_value') return { target: targetOf(keyword), update: value }
  if (code === 'invalid_type')
    return {
      target: targetOf(keyword.parent as Cursor),
      update: { type: Array.isArray(keyword.value) ? [typeof value] : typeof value },
    }
  return { target: targetOf(keyword), remove: true }
}

function bodyOf(responses: Cursor, status: number): Cursor | undefined {
  const keys = [`${status}`, `${`${status}`[0]}XX`, `${`${status}`[0]}xx`, 'default']
  const response = keys
    .map((key) => responses.at(key))
    .find(({ exists }) => exists)
    ?.resolved()
  const [, media = response] =
    response
      ?.at('content')
      .entries()
      .find(([type]) => matchesType('application/json', type) || type === '*/*') ?? []
  return media?.at('schema')
}

/** `route` is such as `GET /issues/{id}`. An overlay reaches only the document's own file. */
export function correctionFor(root: Cursor, route: string, seen: Seen): Action | undefined {
  const [, method = '', path = ''] = /^(\w+) (.*)/s.exec(route) ?? []
  try {
    const [, item] =
      root
        .at('paths')
        .entries()
        .find(([own]) => withoutNames(own) === withoutNames(path)) ?? []
    const responses = item?.at(method.toLowerCase()).at('responses')
    if (!responses?.exists) return
    const { status, issue } = seen
    if (!issue)
      return status < 500
        ? { target: targetOf(responses), update: { [status]: { description: 'Seen on the server' } } }
        : undefined
    const schema = issue.in === 'body' && seen.body !== undefined ? bodyOf(responses, status) : undefined
    const file = issue.path.reduce<Cursor | undefined>(memberOf, schema)?.file ?? root.file
    return schema && file === root.file ? forValue(schema, seen as Required<Seen>, root) : undefined
  } catch (error) {
    // What the importer has passed over is no reason to stop here.
    if (!(error instanceof InputError)) throw error
  }
}
