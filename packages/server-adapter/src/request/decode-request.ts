import type { BodyKind, Schema, ValidationIssue } from '@routelock/contracts'
import {
  aboutCookies,
  expansionTest,
  type PreparedRoute,
  readHeaders,
  readUrlEncoded,
  requestValidator,
} from '@routelock/contracts/internal'
import { decodeText, issuesOf, validationError } from '@routelock/contracts/internal-http'
import { bodyBytes } from './body-bytes.ts'
import { cookieReader } from './cookies.ts'
import type { DecodedRequest } from './decoded-request.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'
import { isEmpty, isPlainJson, readBody, readJson } from './read-body.ts'
import { Refusal } from './refusal.ts'

type Part = ValidationIssue['in']

/** Reads and validates one part of a request. It gives the value or a promise of it, and throws a validation error. */
export interface PartDecoder {
  part: Part | 'cookies'
  decode(incoming: Incoming, params: object): unknown
}

function mediaDecoder(kind: BodyKind, limits: Limits): PartDecoder['decode'] {
  const decoders = new Map(
    Object.entries(kind.members ?? {}).map(([key, member]) => [key, bodyDecoder(member, limits)]),
  )
  return async (incoming, params) => {
    const contentType = incoming.header('content-type')
    const type = kind.keyFor?.(contentType)
    if (type !== undefined) return { type, data: await decoders.get(type)?.(incoming, params) }
    if (!contentType && (await isEmpty(incoming)))
      throw validationError('body', 'invalid_type', `Expected a body: ${kind.contentType}`)
    throw new Refusal(415, `Content-Type must be ${kind.contentType}`)
  }
}

function optionalDecoder(kind: BodyKind, limits: Limits): PartDecoder['decode'] {
  const decode = bodyDecoder({ ...kind, optional: false }, limits)
  return async (incoming, params) => {
    if (incoming.header('content-type')) return decode(incoming, params)
    if (!(await isEmpty(incoming))) throw new Refusal(415, `Content-Type must be ${kind.contentType}`)
  }
}

function bodyValidator({ schema, place }: BodyKind, limits: Limits): (wire: unknown, bytes?: number) => unknown {
  if (!schema) return (wire) => wire
  const validate = requestValidator(schema, place, 'body', limits.issues)
  const expandsTooFar = expansionTest(schema, limits)
  return (wire, bytes) => {
    if (expandsTooFar(wire, bytes))
      throw new Refusal(413, `The body has more than ${limits.values} values, with those that defaults fill in`)
    return validate(wire)
  }
}

function bodyDecoder(kind: BodyKind, limits: Limits): PartDecoder['decode'] {
  if (kind.optional) return optionalDecoder(kind, limits)
  if (kind.members) return mediaDecoder(kind, limits)
  const validate = bodyValidator(kind, limits)
  const validateJson = (bytes: Uint8Array) => validate(readJson(decodeText(bytes), limits), bytes.length)
  return (incoming) =>
    isPlainJson(kind, incoming)
      ? bodyBytes(incoming, limits.body).then(validateJson)
      : readBody(kind, incoming, limits).then(validate)
}

function cookieDecoder(schema: Schema, limits: Limits): PartDecoder['decode'] {
  const read = cookieReader(schema, limits)
  const validate = requestValidator(schema, 'query', 'headers', limits.issues)
  return (incoming) => aboutCookies(() => validate(read(incoming.header('cookie'))))
}

/** A decoder for each part that a route declares. */
export function decodersFor({ route, body }: PreparedRoute, limits: Limits): PartDecoder[] {
  const decoders: PartDecoder[] = []
  function add(
    part: Exclude<Part, 'body'>,
    read: (schema: Schema, incoming: Incoming, params: object) => unknown,
  ): void {
    const schema = route[part]
    if (!schema) return
    const validate = requestValidator(schema, part, part, limits.issues)
    decoders.push({ part, decode: (incoming, params) => validate(read(schema, incoming, params)) })
  }
  add('params', (_schema, _incoming, params) => params)
  add('query', (schema, { search }) => readUrlEncoded(search, schema, 'query', limits))
  add('headers', (schema, incoming) =>
    readHeaders(
      schema,
      (name) => incoming.header(name),
      () => incoming.headers(),
    ),
  )
  if (route.cookies) decoders.push({ part: 'cookies', decode: cookieDecoder(route.cookies, limits) })
  if (body) decoders.push({ part: 'body', decode: bodyDecoder(body, limits) })
  return decoders
}

function issuesIn(thrown: unknown): ValidationIssue[] {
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
            decodeRequest(decoders, incoming, params, request, [...(issues ?? []), ...issuesIn(thrown)], index + 1),
        )
    } catch (thrown) {
      issues = [...(issues ?? []), ...issuesIn(thrown)]
    }
  }
  if (issues) throw { '~issues': issues }
}
