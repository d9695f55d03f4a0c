import type { ValidationIssue } from '@routelock/contracts'
import {
  converter,
  derived,
  expectResolverToFit,
  exposureWarning,
  type HeaderValues,
  type Payload,
  type PreparedRoute,
  partWriters,
} from '@routelock/contracts/internal'
import { issuesIn } from '../../../client/src/results/issues.ts'
import type { ClientOptions } from '../../../client/src/call/options.ts'

/** A caller's input, as the types of `send` have checked it. */
export type Input = { [Key in (typeof PARTS)[number] | 'accept']?: unknown }

/** Each part as it goes on the wire. */
export interface EncodedRequest {
  params: string
  query: string
  /** The call's own headers. Those that describe the body are with the body. */
  headers: HeaderValues
  cookies: string
  body: Payload | undefined
}

const PARTS = ['params', 'query', 'headers', 'cookies', 'body'] as const

const warned = new Set<string>()

/** Validates a caller's input and writes it for the wire. A breach lists the issues of all parts. */
export async function encodeRequest(
  prepared: PreparedRoute,
  input: Input,
  { instanceHeaders, maxIssues, onWarning = console.warn }: ClientOptions<string> = {},
): Promise<EncodedRequest> {
  expectResolverToFit(prepared, input.params)

  let part: (typeof PARTS)[number]
  const toWire = converter(derived, true, {
    issueLimit: maxIssues,
    warn({ path, declared }) {
      const warning = `Route ${prepared.route.method} ${prepared.template.text}: ${exposureWarning([part, ...path])}`
      if (declared || warned.has(warning)) return
      warned.add(warning)
      onWarning(warning)
    },
  })

  const encoded: Input = { params: '', query: '', headers: undefined, cookies: '', body: undefined }
  let issues: ValidationIssue[] = []
  for (part of PARTS) {
    try {
      const written =
        part === 'body'
          ? prepared.body?.write(input.body, toWire, true)
          : partWriters[part](prepared, input[part], toWire, instanceHeaders)
      encoded[part] = written instanceof Promise ? await written : written
    } catch (thrown) {
      issues = issues.concat(issuesIn(thrown, part === 'cookies' ? 'headers' : part))
    }
  }
  if (issues.length) throw { '~issues': issues }
  // Each writer gives the type of its part.
  const request = encoded as EncodedRequest
  if (request.cookies) request.headers.cookie = request.cookies
  return request
}
