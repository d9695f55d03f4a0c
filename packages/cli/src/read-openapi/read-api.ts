import { byStatus, essenceOf, matchesType, withoutNames } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import type { Answer, Api, Fields, Media, Operation, Parameter } from './api.ts'
import { Cursor, isRecord } from './cursor.ts'
import { noticeOf } from './deprecation.ts'
import { Linker } from './link-schema.ts'
import { deref, type Linked } from './linked.ts'
import { checkFormat } from './snapshot-version.ts'
import { fromSwagger } from './swagger.ts'
import { unfold } from './unfold.ts'
import { asJsonText, usualContent } from './usual-content.ts'
import { usualBody, usualParameter, usualResponses, withWholeSegments } from './usual-operation.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']
const PATH_ITEM_FIELDS = ['$ref', 'summary', 'description', 'servers', 'parameters', 'additionalOperations']
const PLACES = ['path', 'query', 'querystring', 'header', 'cookie']

function versionOf(root: Cursor): string {
  if (!isRecord(root.value)) root.fail('this is not an OpenAPI document: expected an object with an "openapi" field')
  if (!root.at('openapi').exists) root.fail('this is not an OpenAPI document: it has no "openapi" field')
  const version = root.at('openapi').text().replace(/^3$/, '3.0')
  if (!/^3\.[0-2](\.|$)/.test(version))
    root.at('openapi').fail(`version ${version} is not supported. Swagger 2 and versions 3.0 to 3.2 are.`)
  if (!['paths', 'webhooks', 'components'].some((field) => root.at(field).exists))
    root.fail('the document has no "paths"')
  return version
}

export const isOwnDocument = (document: unknown): boolean =>
  Object(Object(document)['x-routelock']).format !== undefined

/** Reads a parsed OpenAPI document. `label` is its file, from which references to other files start. */
export function readApi(document: unknown, label: string, others: 'strict' | 'generous' = 'generous'): Api {
  const root = fromSwagger(Cursor.root(unfold(document, label).document, label))
  const version = versionOf(root)
  const exact = isOwnDocument(document)
  const format = exact ? checkFormat(root.at('x-routelock').at('format').value, label) : undefined
  const linker = new Linker(version, exact ? 'exact' : others)
  const reader = new Reader(root, linker)
  for (const [path, item] of root.at('paths').followedEntries())
    if (!path.startsWith('x-')) reader.attempt(path, () => reader.pathItem(path, item, false))
  for (const [name, item] of root.at('webhooks').entries())
    reader.attempt(`webhook ${name}`, () => reader.pathItem(`webhook ${name}`, item, true))
  const { operations, unreadable } = reader
  if (unreadable[0] && !operations.length) throw new InputError(unreadable[0].problem)
  return { operations, unreadable, exact, format, isExtensible: linker.hasExtensible }
}

const isObject = ({ type, file }: Linked) => !file && /^object(,null)?$/.test(`${type}`)

/** What a path item says for all of its operations. */
interface Shared {
  parameters: Cursor[]
  servers: Cursor | undefined
}

/** The URLs of the nearest list of servers, with the defaults of their variables filled in. */
function serversIn(lists: (Cursor | undefined)[]): string[] {
  const servers = lists.find((list) => Array.isArray(list?.value) && list.value.length)?.items() ?? []
  return servers.map((server) =>
    `${server.at('url').value ?? ''}`
      .replace(/\{([^{}]*)\}/g, (whole, name) => `${server.at('variables').at(name).at('default').value ?? whole}`)
      .replace(/\/$/, ''),
  )
}

function examplesIn(media: Cursor): unknown[] {
  try {
    const named = isRecord(media.at('examples').value) ? media.at('examples').followedEntries() : []
    const examples = [media.at('example'), ...named.map(([, example]) => example.resolved().at('value'))]
    return examples.flatMap(({ exists, value }) => (exists ? [value] : []))
  } catch (error) {
    // Nothing depends on an example.
    if (error instanceof InputError) return []
    throw error
  }
}

class Reader {
  readonly operations: Operation[] = []
  readonly unreadable: Api['unreadable'] = []
  private readonly shapes = new Set<string>()
  private readonly root: Cursor
  private readonly linker: Linker

  constructor(root: Cursor, linker: Linker) {
    this.root = root
    this.linker = linker
  }

  private get isGenerous(): boolean {
    return this.linker.reading === 'generous'
  }

  /** In a generous reading, a part that cannot be read costs its operation and no more. */
  attempt(label: string, read: () => void): void {
    try {
      read()
    } catch (error) {
      if (!this.isGenerous || !(error instanceof InputError)) throw error
      this.unreadable.push({ label, problem: error.message })
    }
  }

  pathItem(path: string, given: Cursor, outgoing: boolean): void {
    if (!outgoing && !path.startsWith('/')) given.fail('a path must start with "/"')
    // A path item may have operations of its own beside its `$ref`.
    const fields = new Map([...given.resolved().entries(), ...given.entries()])
    const shared = { parameters: fields.get('parameters')?.items() ?? [], servers: fields.get('servers') }
    for (const [key, cursor] of fields) {
      if (PATH_ITEM_FIELDS.includes(key) || key.startsWith('x-')) continue
      this.attempt(`${key.toUpperCase()} ${path}`, () => {
        if (!METHODS.includes(key)) cursor.fail(`"${key}" is not a method. Methods are written in lower case.`)
        this.operation(key.toUpperCase(), path, cursor.resolved(), shared, outgoing)
      })
    }
    for (const [method, cursor] of fields.get('additionalOperations')?.entries() ?? [])
      this.operation(method, path, cursor.resolved(), shared, outgoing)
  }

  /** Two paths that differ only in their params' names are told apart by a fragment, which is not sent. */
  private ownPath(method: string, path: string): string {
    const shape = `${method} ${withoutNames(path)}`
    if (!this.shapes.has(shape)) return this.shapes.add(shape) && path
    return this.ownPath(method, `${path}#${Array.from(path.matchAll(/\{([^}]*)\}/g), ([, name]) => name).join('-')}`)
  }

  private operation(method: string, listed: string, cursor: Cursor, shared: Shared, outgoing: boolean): void {
    const slips: string[] = []
    const slip = (words: string) => void slips.push(words)
    const byPlace = new Map(PLACES.map((place) => [place, new Map<string, Parameter>()]))
    for (const given of [...shared.parameters, ...cursor.at('parameters').items()]) {
      const parameter = given.resolved()
      const place = parameter.at('in').text()
      const name = parameter.at('name').text()
      const known =
        byPlace.get(place) ?? parameter.at('in').fail(`"${place}" is not a place. The places are ${PLACES.join(', ')}.`)
      known.set(place === 'header' ? name.toLowerCase() : name, this.parameter(name, place, parameter))
    }
    const path =
      this.isGenerous && !outgoing
        ? this.ownPath(method, withWholeSegments(listed, byPlace.get('path') ?? new Map(), slip))
        : listed
    const inPlace = (place: string) => [...(byPlace.get(place)?.values() ?? [])]
    const inPath = (outgoing ? [] : [...path.matchAll(/\{([^}]*)\}/g)]).map(
      ([, name = '']) =>
        byPlace.get('path')?.get(name) ?? {
          ...this.parameter(name, 'path', cursor.at('absent')),
          schema: { type: 'string' },
        },
    )
    // A path param that the path lacks is a slip in the document, but clients were still generated from it.
    const stray = this.isGenerous ? [] : inPlace('path').filter((parameter) => !inPath.includes(parameter))
    const extra = cursor.at('x-routelock')
    const body = cursor.at('requestBody').resolved()
    const content = this.body(body.at('content'))
    const label = `${method} ${path}`
    const responses = this.responses(cursor.at('responses'))
    this.operations.push({
      method,
      path,
      label,
      outgoing,
      servers: outgoing ? [] : serversIn([cursor.at('servers'), shared.servers, this.root.at('servers')]),
      operationId: cursor.at('operationId').optionalText(),
      summary: cursor.at('summary').optionalText(),
      description: cursor.at('description').optionalText(),
      tags: cursor
        .at('tags')
        .items()
        .map((tag) => tag.text()),
      deprecated: cursor.at('deprecated').flag() ?? false,
      deprecation: noticeOf(cursor, slip),
      extensible: extra.at('extensible').value === true,
      unstable: /^(alpha|draft)$/.test(`${cursor.at('x-stability-level').value}`),
      params: this.fields([...inPath, ...stray], extra.at('params')),
      ownParamNames: extra.at('paramNames').exists
        ? extra
            .at('paramNames')
            .items()
            .map((name) => name.text())
        : undefined,
      query: this.fields([...inPlace('query'), ...inPlace('querystring')], extra.at('query')),
      headers: this.fields(this.ownHeaders(inPlace('header')), extra.at('headers')),
      cookies: this.fields(inPlace('cookie'), extra.at('cookies')),
      body: this.isGenerous ? usualBody(method, content) : content,
      bodyRequired: body.at('required').flag() ?? false,
      responses: this.isGenerous ? usualResponses(method, responses, slip) : responses,
      security: this.security(cursor.at('security').exists ? cursor.at('security') : this.root.at('security')),
      slips,
    })
    if (outgoing) return
    for (const [name, callback] of cursor.at('callbacks').entries())
      for (const [target, item] of callback.resolved().entries())
        if (!target.startsWith('x-')) this.pathItem(`callback ${name} of ${label} to ${target}`, item, true)
  }

  private parameter(name: string, place: string, cursor: Cursor): Parameter {
    const [media] = this.content(cursor.at('content'))
    const isWholeQuery = place === 'querystring' && essenceOf(media?.type) === 'application/x-www-form-urlencoded'
    const usual = place === 'path' || place === 'header' ? 'simple' : 'form'
    const style = media && !isWholeQuery ? 'content' : (cursor.at('style').optionalText() ?? usual)
    // For other tools, an export calls a list of segments one string.
    const segments = cursor.at('x-routelock').at('schema')
    const schema = segments.exists ? segments : cursor.at('schema')
    const parameter = {
      name: place === 'header' ? name.toLowerCase() : name,
      schema: schema.exists ? this.linker.link(schema) : this.contentOf(media),
      ...(this.isGenerous && { examples: examplesIn(cursor) }),
      required: place === 'path' || (cursor.at('required').flag() ?? false),
      description: cursor.at('description').optionalText(),
      style,
      explode: cursor.at('explode').flag() ?? style === 'form',
      rest: cursor.at('x-routelock').at('rest').value === true,
    }
    return this.isGenerous ? usualParameter(parameter) : parameter
  }

  /** Routelock's own documents mark a value that travels as JSON text already. */
  private contentOf(media: Media | undefined): Linked {
    const { type, schema = {} } = media ?? {}
    return this.linker.reading !== 'exact' && matchesType('application/json', type) ? asJsonText(schema) : schema
  }

  /** `extra` holds the rules that span several parameters, which OpenAPI has no place for. */
  private fields(all: Parameter[], extra: Cursor): Fields {
    const whole = extra.exists ? this.linker.link(extra) : undefined
    if (whole && extra.at('x-routelock').at('whole').exists) return { list: [], schema: whole }
    // An exploded object is no field of its own: its properties are the fields.
    const isSpread = ({ style, explode, schema }: Parameter) => style === 'form' && explode && isObject(deref(schema))
    const spread = all.filter(isSpread)
    const list = all.filter((parameter) => !isSpread(parameter))
    for (const parameter of spread) {
      const { properties = {}, required = [] } = deref(parameter.schema)
      for (const [name, schema] of Object.entries(properties))
        list.push({
          ...parameter,
          name,
          schema,
          description: schema.description,
          required: parameter.required && required.includes(name),
        })
    }
    const open = spread
      .map(({ schema }) => deref(schema))
      .map(({ properties, additionalProperties }) => additionalProperties ?? (properties ? undefined : {}))
      .find(Boolean)
    const schema: Linked = {
      ...(open && { additionalProperties: open }),
      ...whole,
      type: 'object',
      properties: Object.fromEntries(list.map(({ name, schema }) => [name, schema])),
      required: list
        .filter(({ required }) => required)
        .map(({ name }) => name)
        .sort(),
    }
    return { list, schema }
  }

  /** OpenAPI says that headers with these names are ignored, since the media types say the same. */
  private ownHeaders(headers: Parameter[]): Parameter[] {
    return this.isGenerous ? headers.filter(({ name }) => name !== 'accept' && name !== 'content-type') : headers
  }

  private body(content: Cursor): Media[] {
    return this.isGenerous ? usualContent(this.content(content)) : this.content(content)
  }

  private content(content: Cursor): Media[] {
    return content.entries().flatMap(([type, given]) => {
      const media = given.value === null ? given.at('absent') : given.resolved()
      const extra = media.at('x-routelock')
      if (extra.at('adapter').exists) return []
      const items = media.at('itemSchema').exists
        ? [['item', media.at('itemSchema')] as const]
        : extra.at('items').exists
          ? extra.at('items').entries()
          : undefined
      const styles = media
        .at('encoding')
        .entries()
        .flatMap(([name, encoding]) => {
          const style = encoding.at('style').optionalText() ?? (encoding.at('explode').exists ? 'form' : undefined)
          return style ? [[name, { style, explode: encoding.at('explode').flag() ?? style === 'form' }]] : []
        })
      // For other tools, an export repeats the items of a stream as its schema.
      const schema = media.at('schema').exists ? this.linker.link(media.at('schema')) : undefined
      return {
        type,
        schema: extra.at('items').exists ? { type: 'string' } : schema,
        items: items && Object.fromEntries(items.map(([name, schema]) => [name, this.linker.link(schema)])),
        kind: extra.at('kind').value,
        key: extra.at('key').optionalText(),
        examples: () => examplesIn(media),
        optional: extra.at('optional').value === true,
        styles: Object.fromEntries(styles),
      }
    })
  }

  private responses(responses: Cursor): Record<string, Answer> {
    const answers = byStatus<Answer>()
    for (const [key, given] of responses.followedEntries()) {
      if (key.startsWith('x-')) continue
      if (!/^([1-5](\d\d|xx)|default)$/i.test(key))
        given.fail(`"${key}" is not a status, a range such as 4XX, or "default"`)
      const response = given.resolved()
      // The adapter's own 400 is the same in every version, and clients read it without a declaration.
      if (response.at('x-routelock').at('adapter').exists) continue
      const headers = response
        .at('headers')
        .followedEntries()
        .map(([name, header]) => this.parameter(name, 'header', header.resolved()))
      answers[key.toLowerCase()] = {
        name: given.at('$ref').optionalText()?.split('/').at(-1),
        headers: this.fields(this.ownHeaders(headers), response.at('x-routelock').at('headers')),
        content: this.body(response.at('content')),
      }
    }
    return answers
  }

  private security(requirements: Cursor): Operation['security'] {
    const schemes = this.root.at('components').at('securitySchemes')
    return requirements
      .items()
      .map((requirement) =>
        Object.fromEntries(
          requirement
            .entries()
            .map(([name, scopes]) => [
              name,
              { ...(schemes.at(name).resolved().value as object), scopes: scopes.items().map((scope) => scope.text()) },
            ]),
        ),
      )
  }
}
