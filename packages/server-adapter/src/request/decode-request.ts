import type { BodyKind, Schema, ValidationIssue } from '@routelock/contracts'
import {
  API_VERSION,
  aboutCookies,
  expansionTest,
  type Place,
  type PreparedRoute,
  readHeaders,
  readUrlEncoded,
  requestValidator,
  type Translation,
} from '@routelock/contracts/internal'
import { decodeText, issuesOf, promised, validationError } from '@routelock/contracts/internal-http'
import { bodyBytes } from './body-bytes.ts'
import { cookieReader, withOlderCookies } from './cookies.ts'
import type { DecodedRequest } from './decoded-request.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'
import { withOneSpelling } from './param-spelling.ts'
import { passedOverCheck } from './passed-over.ts'
import { isEmpty, isPlainJson, readBody, readJson } from './read-body.ts'
import { Refusal, wrongType } from './refusal.ts'

type Part = ValidationIssue['in']

/** Reads and validates one part of a request. It gives the value or a promise of it, and throws a validation error. */
export interface PartDecoder {
  part: Part | 'cookies'
  decode(incoming: Incoming, params: object): unknown
}

/** What the decoders of one route share. */
interface Settings {
  limits: Limits
  warn(warning: string): void
  /** Whether the service has versions, so that `api-version` is no field of a query. */
  isVersioned: boolean
  /** Set for an older caller. */
  translation: Translation | undefined
}

const validatorFor = (schema: Schema, place: Place, part: Part, { translation, limits }: Settings) =>
  (translation?.requestValidator ?? requestValidator)(schema, place, part, limits.issues)

interface BodySettings extends Settings {
  /** The other members, for one of a `media()` body. */
  others?: BodyKind[]
}

function mediaDecoder(kind: BodyKind, settings: BodySettings): PartDecoder['decode'] {
  const members = Object.entries(kind.members ?? {})
  const decoders = new Map(
    members.map(([key, member]) => {
      const others = members.flatMap(([otherKey, other]) => (otherKey === key ? [] : other))
      return [key, bodyDecoder(member, { ...settings, others })]
    }),
  )
  return async (incoming, params) => {
    const contentType = incoming.header('content-type')
    const type = kind.keyFor?.(contentType)
    if (type !== undefined) return { type, data: await decoders.get(type)?.(incoming, params) }
    if (!contentType && (await isEmpty(incoming)))
      throw validationError('body', 'invalid_type', `Expected a body: ${kind.contentType}`)
    throw wrongType(kind.contentType)
  }
}

function optionalDecoder(kind: BodyKind, settings: BodySettings): PartDecoder['decode'] {
  const decode = bodyDecoder({ ...kind, optional: false }, settings)
  return async (incoming, params) => {
    if (incoming.header('content-type')) return decode(incoming, params)
    if (!(await isEmpty(incoming))) throw wrongType(kind.contentType)
  }
}

function bodyValidator({ schema, place }: BodyKind, settings: Settings): (wire: unknown, bytes?: number) => unknown {
  if (!schema) return (wire) => wire
  const { limits } = settings
  const validate = validatorFor(schema, place, 'body', settings)
  const expandsTooFar = expansionTest(schema, limits)
  return (wire, bytes) => {
    if (expandsTooFar(wire, bytes))
      throw new Refusal(413, `The body has more than ${limits.values} values, with those that defaults fill in`)
    return validate(wire)
  }
}

function bodyDecoder(kind: BodyKind, settings: BodySettings): PartDecoder['decode'] {
  if (kind.optional) return optionalDecoder(kind, settings)
  if (kind.members) return mediaDecoder(kind, settings)
  const { limits, warn, others = [] } = settings
  const validate = bodyValidator(kind, settings)
  const checkPassedOver = passedOverCheck(kind, others, warn)
  const validateJson = (bytes: Uint8Array) => validate(readJson(decodeText(bytes), limits), bytes.length)

  async function decode(incoming: Incoming): Promise<unknown> {
    const wire = incoming.wire ? incoming.wire.body : await readBody(kind, incoming, limits)
    if (wire !== undefined) checkPassedOver(incoming)
    else if (incoming.nativeBody !== undefined)
      return promised(() => validate(undefined)).catch(() => validate(incoming.nativeBody))
    return validate(wire)
  }
  return (incoming) =>
    isPlainJson(kind, incoming) ? bodyBytes(incoming, limits.body).then(validateJson) : decode(incoming)
}

function cookieDecoder(
  schema: Schema,
  verbatim: readonly string[] | undefined,
  settings: Settings,
): PartDecoder['decode'] {
  const read = cookieReader(schema, settings.limits, verbatim)
  const validate = validatorFor(schema, 'query', 'headers', settings)
  const sources = settings.translation?.sourcesOf(schema) ?? new Map()
  return (incoming) => aboutCookies(() => validate(read(withOlderCookies(incoming.header('cookie'), sources, schema))))
}

function readQuery(search: string, schema: Schema, { limits, isVersioned }: Settings): unknown {
  const fields = readUrlEncoded(search, schema, 'query', limits) as Record<string, unknown>
  if (isVersioned) delete fields[API_VERSION]
  return fields
}

/** A decoder for each part that a route declares. */
export function decodersFor({ route, body }: PreparedRoute, settings: Settings): PartDecoder[] {
  const decoders: PartDecoder[] = []
  function add(part: 'query' | 'headers', read: (schema: Schema, incoming: Incoming) => unknown): void {
    const schema = route[part]
    if (!schema) return
    const validate = validatorFor(schema, part, part, settings)
    decoders.push({ part, decode: (incoming) => validate(read(schema, incoming)) })
  }
  if (route.params) {
    const validate = withOneSpelling(route.params, validatorFor(route.params, 'params', 'params', settings))
    decoders.push({ part: 'params', decode: (_incoming, params) => validate(params) })
  }
  add('query', (schema, { search }) => readQuery(search, schema, settings))
  add('headers', (schema, incoming) =>
    readHeaders(
      schema,
      (name) => incoming.header(name),
      () => incoming.headers(),
    ),
  )
  if (route.cookies)
    decoders.push({ part: 'cookies', decode: cookieDecoder(route.cookies, route.verbatimCookies, settings) })
  if (body) decoders.push({ part: 'body', decode: bodyDecoder(body, settings) })
  return decoders
}

function issuesOrRethrow(thrown: unknown): ValidationIssue[] {
  const issues = issuesOf(thrown)
  if (!issues) throw thrown
  return issues
}

/**
 * Validates every part of a request and fills `request` in. A validation error lists the issues of all parts.
 * It gives a promise only if a part has to wait, since each costs a turn of the microtask queue.
 */
export function decodeRequest(
  decoders: PartDecoder[],
  incoming: Incoming,
  params: object,
  request: DecodedRequest,
  earlier?: ValidationIssue[],
  from = 0,
): Promise<void> | undefined {
  let issues = earlier
  for (let index = from; index < decoders.length; index++) {
    const { part, decode } = decoders[index] as PartDecoder
    try {
      const value = decode(incoming, params)
      if (!(value instanceof Promise)) request[part] = value
      else
        return value.then(
          (settled) => {
            request[part] = settled
            return decodeRequest(decoders, incoming, params, request, issues, index + 1)
          },
          (thrown) =>
            decodeRequest(
              decoders,
              incoming,
              params,
              request,
              [...(issues ?? []), ...issuesOrRethrow(thrown)],
              index + 1,
            ),
        )
    } catch (thrown) {
      issues = [...(issues ?? []), ...issuesOrRethrow(thrown)]
    }
  }
  if (issues) throw { '~issues': issues }
}
