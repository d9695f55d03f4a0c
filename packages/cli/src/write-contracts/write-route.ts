import type { Answer, Operation } from '../read-openapi/api.ts'
import type { Components, Unit } from './components.ts'
import type { Shared } from './shared.ts'
import { camelCase, enclose, keyOf, literal, Names, pascalCase, quote, templateText } from './source.ts'
import { writeBody } from './write-body.ts'
import { writeFields } from './write-fields.ts'

/** Why an operation cannot be a route at all, if it cannot. */
export function obstacleTo({ outgoing, method, path, params }: Operation): string | undefined {
  const names = [...path.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name)
  if (outgoing) return 'the server sends this request, and contracts describe the ones that it receives'
  if (!/^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method)) return `the method ${method} is not supported`
  if (/\}[^/]*\{/.test(path) || new Set(names).size < names.length)
    return 'a segment has two params, or a param comes twice'
  if (/[?#{}\\\0]|\/\.\.?(\/|$)/.test(path.replace(/\{[^}]+\}/g, 'x')) || names.includes('__proto__'))
    return 'the path is not a plain path'
  if (params.list.length > names.length) return 'it has a path param that its path lacks'
}

function writePath({ path, params }: Operation): string {
  if (!params.list.length) return quote(path)
  const locals = new Names()
  const names = new Map(
    params.list.map(({ name }) => [name, locals.claim(/^[a-z_]\w*$/i.test(name) ? name : camelCase(name), 'Param')]),
  )
  const taken = [...names].map(([name, local]) => (name === local ? name : `${keyOf(name)}: ${local}`))
  const rest = params.list.find((parameter) => parameter.rest)?.name
  const template = path
    .split(/\{([^}]*)\}/)
    .map((part, index) =>
      index % 2 ? `\${${names.get(part)}${part === rest ? ".join('/')" : ''}}` : templateText(part),
    )
  return `({ ${taken.join(', ')} }) => \`${template.join('')}\``
}

/** The argument of `defineRoute` for an operation. */
export function writeRoute(operation: Operation, unit: Unit, components: Components, shared: Shared): string {
  const { method, summary, description, tags, deprecated, deprecation } = operation
  const request = (path: string) => components.scope(unit, 'request', path)
  const allowsBody = method !== 'GET' && method !== 'HEAD'
  if (operation.cookies.list.length) unit.losses.add('cookies: contracts do not describe cookies')
  if (operation.body.length && !allowsBody) unit.losses.add(`request body: fetch cannot send one with ${method}`)

  function writeAnswer(key: string, { name, headers, content }: Answer): string {
    const scope = (part: string) => components.scope(unit, 'response', `${key} response ${part}`)
    const isEmpty = method === 'HEAD' || /^(20[45]|304)$/.test(key)
    if (isEmpty && content.length) unit.losses.add(`${key} response body: HTTP allows none here`)
    const body = isEmpty ? undefined : writeBody(content, true, scope('body'))
    const fields = writeFields(headers, 'headers', scope('headers'))
    const declared = fields
      ? enclose(
          'response({',
          [
            ...(body ? [`body: ${body}`] : []),
            `headers: ${headers.list.length > 2 ? shared.declare('ResponseHeaders', fields) : fields}`,
          ],
          '})',
        )
      : (body ?? 'null')
    return name ? shared.declare(pascalCase(name), declared) : declared
  }

  const answers = new Map<string, string>()
  const isOnlyDefault = `${Object.keys(operation.responses)}` === 'default'
  for (const [key, answer] of Object.entries(operation.responses)) {
    if (/^([2-5]\d\d|[45]xx|default)$/.test(key)) answers.set(key, writeAnswer(key, answer))
    else
      unit.losses.add(
        `${key} response: ${key === '2xx' ? 'success statuses are declared one by one, so it stands for 200 only' : 'this status cannot be declared'}`,
      )
    if ((key === '2xx' || isOnlyDefault) && !operation.responses[200]) answers.set('200', writeAnswer('200', answer))
  }
  if (!answers.size) {
    unit.losses.add('responses: there are none, so an empty 200 is assumed')
    answers.set('200', 'null')
  }

  const security = operation.security.map((requirement) =>
    enclose(
      '{',
      Object.entries(requirement).flatMap(([name, { scopes, ...scheme }]) => {
        if (!/^(http|apiKey|oauth2|openIdConnect|mutualTLS)$/.test(`${scheme.type}`)) {
          unit.losses.add(`security: the scheme "${name}" is not defined`)
          return []
        }
        const declared = shared.declare(`${camelCase(name)}Scheme`, `${literal(scheme)} as const`)
        return `${keyOf(name)}: ${(scopes as string[]).length ? `{ ...${declared}, scopes: ${literal(scopes)} }` : declared}`
      }),
      '}',
    ),
  )
  const fields = {
    summary: summary && quote(summary),
    description: description && quote(description),
    tags: tags.length > 0 && literal(tags),
    deprecated: deprecated && !deprecation?.since && 'true',
    deprecation: deprecation?.since && literal(JSON.parse(JSON.stringify(deprecation))),
    method: quote(method),
    params: writeFields(operation.params, 'params', request('params')),
    path: writePath(operation),
    security: security.length > 0 && enclose('[', security, ']'),
    query: writeFields(operation.query, 'query', request('query')),
    headers: writeFields(operation.headers, 'headers', request('request headers')),
    body: allowsBody && writeBody(operation.body, operation.bodyRequired, request('request body')),
    responses: enclose(
      '{',
      [...answers].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, code]) => `${keyOf(key)}: ${code}`),
      '}',
    ),
  }
  return enclose(
    '{',
    Object.entries(fields).flatMap(([name, code]) => (code ? `${name}: ${code}` : [])),
    '}',
  )
}
