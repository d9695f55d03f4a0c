import { paramsIn, withoutNames } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import { readHistory } from '../versions/history.ts'
import type { Api, Fields, Operation, Parameter } from './api.ts'
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { noticeOf } from './deprecation.ts'
import { withBraces } from './foreign-paths.ts'
import { Linker } from './link-schema.ts'
import { lastNameIn } from './named-schemas.ts'
import { PartReader, WHOLE_QUERY } from './read-parts.ts'
import { topOf } from './references.ts'
import { checkFormat, SNAPSHOT_INFO } from './snapshot-version.ts'
import { fromSwagger } from './swagger.ts'
import { unfold } from './unfold.ts'
import { usualBody, usualResponses, withWholeSegments } from './usual-operation.ts'
import { noteClosingData } from './usual-streams.ts'
import { isSignatureHeader, usualWebhook, WEBHOOK } from './webhooks.ts'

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

/** How the documents of other tools are read. */
type OthersReading = 'strict' | 'permissive' | 'tolerant'

/** Reads a parsed OpenAPI document. `label` is its file, from which references to other files start. */
export const readApi = (file: unknown, label: string, others?: OthersReading): Api =>
  readUnfolded(unfold(file, label).document, label, others)

/** The same for a document that is not in the layout of a snapshot's file. */
export function readUnfolded(document: unknown, label: string, others: OthersReading = 'permissive'): Api {
  const root = fromSwagger(topOf(document, label))
  const version = versionOf(root)
  const exact = isOwnDocument(document)
  const format = exact ? checkFormat(root.at('x-routelock').at('format').value, label) : undefined
  const linker = new Linker(version, exact ? 'exact' : others)
  linker.ignored.checkFields('the document', root)
  linker.ignored.checkDialect(root.at('jsonSchemaDialect'))
  const reader = new Reader(root, linker, exact || others !== 'strict')
  for (const [path, item] of root.at('paths').followedEntries())
    if (!path.startsWith('x-')) reader.attempt(path, () => reader.pathItem(path, item, false))
  for (const [name, item] of root.at('webhooks').entries())
    reader.attempt(WEBHOOK + name, () => reader.pathItem(WEBHOOK + name, item, true))
  const { operations, unreadable } = reader
  if (unreadable[0] && !operations.length) throw new InputError(unreadable[0].problem)
  const api: Api = {
    operations,
    unreadable,
    ignored: linker.ignored.all,
    exact,
    format,
    isExtensible: linker.hasExtensible,
  }
  if (exact && Object(root.at('info').value).version === SNAPSHOT_INFO.version)
    api.history = readHistory(root, label, api, (older) => readUnfolded(older, label))
  return api
}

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

class Reader {
  readonly operations: Operation[] = []
  readonly unreadable: Api['unreadable'] = []
  private readonly shapes = new Set<string>()
  private readonly root: Cursor
  private readonly parts: PartReader
  private readonly linker: Linker
  /** Whether it is read beside contracts, or was written from them. */
  private readonly isLikeContracts: boolean

  constructor(root: Cursor, linker: Linker, isLikeContracts: boolean) {
    this.isLikeContracts = isLikeContracts
    this.root = root
    this.linker = linker
    this.parts = new PartReader(linker)
  }

  /** In a permissive reading, a part that cannot be read costs its operation and no more. */
  attempt(label: string, read: () => void): void {
    try {
      read()
    } catch (error) {
      if (!this.parts.isPermissive || !(error instanceof InputError)) throw error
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
      this.attempt(`${method} ${path}`, () => this.operation(method, path, cursor.resolved(), shared, outgoing))
  }

  /** Two paths that differ only in their params' names are told apart by a fragment, which is not sent. */
  private ownPath(method: string, path: string): string {
    const shape = `${method} ${withoutNames(path)}`
    if (!this.shapes.has(shape)) return this.shapes.add(shape) && path
    return this.ownPath(method, `${path}#${paramsIn(path).join('-')}`)
  }

  private operation(method: string, written: string, cursor: Cursor, shared: Shared, outgoing: boolean): void {
    this.linker.ignored.take()
    this.linker.ignored.checkFields('an operation', cursor)
    const documentErrors: string[] = []
    const noteError = (words: string) => void documentErrors.push(words)
    const byPlace = new Map(PLACES.map((place) => [place, new Map<string, Parameter>()]))
    for (const given of [...shared.parameters, ...cursor.at('parameters').items()])
      this.parts.sparing('a parameter', noteError, () => {
        const parameter = given.resolved()
        const place = parameter.at('in').text()
        const name = parameter.at('name').text()
        const known =
          byPlace.get(place) ??
          parameter.at('in').fail(`"${place}" is not a place. The places are ${PLACES.join(', ')}.`)
        known.set(place === 'header' ? name.toLowerCase() : name, this.parts.parameter(name, place, parameter))
      })
    const keepsPath = outgoing || this.linker.reading === 'exact'
    const listed = keepsPath ? written : withBraces(written, byPlace.get('path') ?? new Map(), this.parts.isPermissive)
    const path =
      this.parts.isPermissive && !outgoing
        ? this.ownPath(method, withWholeSegments(listed, byPlace.get('path') ?? new Map(), noteError))
        : listed
    const inPlace = (place: string) => [...(byPlace.get(place)?.values() ?? [])]
    const inPath = (outgoing ? [] : paramsIn(path)).map(
      (name) =>
        byPlace.get('path')?.get(name) ?? {
          ...this.parts.parameter(name, 'path', cursor.at('absent')),
          schema: { type: 'string' },
        },
    )
    // A path param that the path lacks is an error in the document, but clients were still generated from it.
    const stray = this.parts.isPermissive ? [] : inPlace('path').filter((parameter) => !inPath.includes(parameter))
    const extra = cursor.at('x-routelock')
    const { content, isRequired } = this.parts.requestBody(cursor.at('requestBody'))
    const label = `${method} ${path}`
    const responses = this.parts.responses(cursor.at('responses'), noteError)
    const isWebhook = this.isLikeContracts && path.startsWith(WEBHOOK)
    const headers = inPlace('header').filter((header) => !(isWebhook && isSignatureHeader(header)))
    // The document's own `security` says how clients authenticate to the server.
    const secured = isWebhook || cursor.at('security').exists ? cursor : this.root
    const operation: Operation = {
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
      deprecation: noticeOf(cursor, noteError),
      extensible: extra.at('extensible').value === true,
      unstable: /^(alpha|draft)$/.test(`${cursor.at('x-stability-level').value}`),
      version: extra.at('version').optionalText(),
      marks: extra.at('marks').optionalText()?.split(' ') ?? [],
      params: this.parts.fields([...inPath, ...stray], extra.at('params')),
      ownParamNames: extra.at('paramNames').exists
        ? extra
            .at('paramNames')
            .items()
            .map((name) => name.text())
        : undefined,
      query: this.query([...inPlace('query'), ...inPlace('querystring')], cursor, noteError),
      headers: this.parts.fields(this.parts.ownHeaders(headers), extra.at('headers')),
      cookies: this.parts.fields(inPlace('cookie'), extra.at('cookies')),
      body: this.parts.isPermissive ? usualBody(method, content) : content,
      bodyRequired: isRequired,
      responses: this.parts.isPermissive ? usualResponses(method, responses, noteError) : responses,
      security: this.parts.sparing('its security', noteError, () => this.security(secured.at('security'))) ?? [],
      documentErrors,
      ignored: this.linker.ignored.take(),
    }
    if (this.parts.isPermissive) noteClosingData(operation, cursor.value)
    this.operations.push(isWebhook && this.parts.isPermissive ? usualWebhook(operation, responses) : operation)
    if (outgoing) return
    for (const [name, callback] of cursor.at('callbacks').entries())
      for (const [target, item] of callback.resolved().entries())
        if (!target.startsWith('x-')) this.pathItem(`callback ${name} of ${label} to ${target}`, item, true)
  }

  /** A query in the contracts has fields, so it cannot be one JSON value or one text. */
  private query(parameters: Parameter[], operation: Cursor, noteError: (words: string) => void): Fields {
    const read = (own: Parameter[]) => this.parts.fields(own, operation.at('x-routelock').at('query'))
    const query = read(parameters)
    const whole = query.list.find(({ name }) => name === WHOLE_QUERY)
    if (!whole || !this.parts.isPermissive) return query
    const problem = '"in: querystring" is supported only for a form with fields'
    if (whole.required) operation.at('parameters').fail(problem)
    noteError(`query: ${problem}, so it is left out`)
    return read(parameters.filter((parameter) => parameter !== whole))
  }

  /** Since OpenAPI 3.2, a requirement may give the URI of a scheme in place of its name. */
  private scheme(name: string, requirement: Cursor): [name: string, scheme: unknown] {
    const named = this.root.at('components').at('securitySchemes').at(name)
    const referred = named.exists ? undefined : ifReadable(() => requirement.with({ $ref: name }).resolved())
    return referred ? [lastNameIn(name), referred.value] : [name, named.resolved().value]
  }

  private security(requirements: Cursor): Operation['security'] {
    return requirements.items().map((requirement) =>
      Object.fromEntries(
        requirement.entries().map(([key, scopes]) => {
          const [name, scheme] = this.scheme(key, requirement)
          return [name, { ...(scheme as object), scopes: scopes.items().map((scope) => scope.text()) }]
        }),
      ),
    )
  }
}
