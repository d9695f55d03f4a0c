import { checkDeprecation } from '@routelock/contracts/internal-http'
import { messageOf } from '../io/input-error.ts'
import type { Answer, Operation } from '../read-openapi/api.ts'
import { withoutDateParameter } from '../versions/dates.ts'
import type { Components, Unit } from './components.ts'
import { nameFor } from './route-names.ts'
import type { Shared } from './shared.ts'
import { camelCase, enclose, HELPER, keyOf, literal, quote, typeName } from './source.ts'
import { mayHaveBody } from './tolerance.ts'
import { writeBody } from './write-body.ts'
import { writeFields } from './write-fields.ts'
import { paramsOf, splitSuffix, writePath } from './write-path.ts'

/** The source of each field of a definition, and of each of its responses. */
export interface Definition {
  fields: Record<string, string | false | undefined>
  responses: Map<string, string>
}

export interface Writing {
  unit: Unit
  components: Components
  shared: Shared
  /** Whether Routelock wrote the document, so that no body means none. */
  isExact: boolean
}

function writeAnswer(
  key: string,
  { name, headers, content }: Answer,
  isHead: boolean,
  { unit, components, shared }: Writing,
): string {
  const scope = (part: string) => components.scope(unit, 'response', `${key} response ${part}`)
  const body = isHead || /^(20[45]|304)$/.test(key) ? undefined : writeBody(content, true, scope('body'))
  const fields = writeFields(headers, 'headers', scope('headers'))
  const parts = fields && [
    ...(body ? [`body: ${body}`] : []),
    `headers: ${headers.list.length > 2 ? shared.declare('ResponseHeaders', fields) : fields}`,
  ]
  const declared = parts ? enclose(`${HELPER}response({`, parts, '})') : (body ?? 'null')
  return name ? shared.declare(typeName(name), declared) : declared
}

const UNDESCRIBED = 'the document does not describe it, so any that comes is thrown away. --tolerant reads it'

function writeResponses(operation: Operation, writing: Writing): Definition['responses'] {
  const { method, responses } = operation
  const { losses } = writing.unit
  const answers = new Map<string, string>()
  const written = new Map<Answer, string>()
  for (const [key, answer] of Object.entries(responses)) {
    if (!writing.isExact && key.startsWith('2') && mayHaveBody(operation, key) && !answer.content.length)
      losses.set(`${key} response body: ${UNDESCRIBED}`, 'drops')
    if (!/^([2-5]\d\d|[245]xx|default)$/.test(key))
      losses.set(`${key} response: this status cannot be declared`, 'drops')
    else {
      const code = written.get(answer) ?? writeAnswer(key, answer, method === 'HEAD', writing)
      const isRepeated = key !== '2xx' && answer === responses['2xx'] && !written.has(answer) && !answer.name
      written.set(
        answer,
        isRepeated ? writing.shared.declare(`${typeName(nameFor(operation, true))}Success`, code) : code,
      )
      answers.set(key, written.get(answer) as string)
    }
  }
  return answers
}

function writeSecurity({ security }: Operation, { unit, shared }: Writing): string | undefined {
  function writeScheme([name, { scopes, ...scheme }]: [string, Record<string, unknown>]): string[] {
    if (!/^(http|apiKey|oauth2|openIdConnect|mutualTLS)$/.test(`${scheme.type}`)) {
      unit.losses.set(`security: the scheme "${name}" is not defined`, 'drops')
      return []
    }
    const declared = shared.declare(`${camelCase(name)}Scheme`, `${literal(scheme)} as const`)
    return [
      `${keyOf(name)}: ${(scopes as string[]).length ? `{ ...${declared}, scopes: ${literal(scopes)} }` : declared}`,
    ]
  }
  const alternatives = security.map((requirement) =>
    enclose('{', Object.entries(requirement).flatMap(writeScheme), '}'),
  )
  return alternatives.length ? enclose('[', alternatives, ']') : undefined
}

/** A notice that a definition could not hold is left out, and the route is only marked as deprecated. */
function writeDeprecation({ deprecation }: Operation, { unit }: Writing): string | undefined {
  if (!deprecation) return
  const { since, sunset, link } = deprecation
  if (!since) return void unit.losses.set(`x-sunset: ${sunset} is left out, as there is no x-deprecated-since`, 'drops')
  const notice = { since, ...(sunset && { sunset }), ...(link && { link }) }
  try {
    checkDeprecation(notice)
    return literal(notice)
  } catch (error) {
    unit.losses.set(`${messageOf(error)}, so the notice is left out`, 'drops')
  }
}

/** The fields that a route and a webhook both have. */
export function writeInfo(operation: Operation, writing: Writing): Definition['fields'] {
  const { summary, description, tags, deprecated } = operation
  const deprecation = writeDeprecation(operation, writing)
  return {
    summary: summary && quote(summary),
    description: description && description !== summary && quote(description),
    tags: tags.length > 0 && literal(tags),
    deprecated: deprecated && !deprecation && 'true',
    deprecation,
    extensible: operation.extensible && 'true',
    unstable: operation.unstable && 'true',
    since: operation.version && `${HELPER}defineVersion(${quote(operation.version)})`,
  }
}

export function writeRoute(operation: Operation, writing: Writing): Definition {
  const { method } = operation
  const request = (place: string) => writing.components.scope(writing.unit, 'request', place)
  const allowsBody = method !== 'GET' && method !== 'HEAD'
  if (operation.body.length && !allowsBody)
    writing.unit.losses.set(`request body: fetch cannot send one with ${method}`, 'drops')
  const { suffix, path } = splitSuffix(operation.path)
  const params = paramsOf(path, operation.params)
  for (const error of operation.documentErrors) writing.unit.losses.set(error, 'drops')
  for (const note of operation.ignored) writing.unit.losses.set(note, 'unchecked')
  const responses = writeResponses(operation, writing)
  const security = writeSecurity(operation, writing)
  const verbatim = operation.cookies.list.flatMap(({ name, style }) => (style === 'cookie' ? name : []))
  const fields = {
    ...writeInfo(operation, writing),
    method: quote(method),
    params: writeFields(params, 'params', request('params')),
    path: writePath(path, params),
    pathSuffix: suffix && quote(suffix),
    security,
    query: writeFields(withoutDateParameter(operation).query, 'query', request('query')),
    headers: writeFields(operation.headers, 'headers', request('request headers')),
    body: allowsBody && writeBody(operation.body, operation.bodyRequired, request('request body')),
    cookies: writeFields(operation.cookies, 'cookies', request('cookies')),
    verbatimCookies: verbatim.length > 0 && literal(verbatim),
  }
  return { fields, responses }
}

export function sourceOf({ fields, responses }: Definition): string {
  const answers = [...responses].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, code]) => `${keyOf(key)}: ${code}`)
  const all = { ...fields, responses: (!!fields.method || answers.length > 0) && enclose('{', answers, '}') }
  return enclose(
    '{',
    Object.entries(all).flatMap(([name, code]) => (code ? `${name}: ${code}` : [])),
    '}',
  )
}
