import type { OpenedValue, SentBody, Webhook } from '@routelock/contracts'
import {
  messageWriter,
  type PreparedRoute,
  prepareWebhook,
  type RouteWire,
  writeHeaders,
} from '@routelock/contracts/internal'
import { issuesIn, promised } from '@routelock/contracts/internal-http'
import { type AnyResult, type Call, toCall } from '../call/call.ts'
import type { CallOptions, Middleware } from '../call/options.ts'
import { perform } from '../call/perform.ts'
import { shownText } from '../results/buffer-body.ts'
import { createFailure } from '../results/failure.ts'
import type { DeclaredFailure, InvalidRequest, NoResponse, Success } from '../results/result.ts'
import { baseUrlOf, type WretchInstance } from '../wretch/internals.ts'
import { keysOf, signaturesOf, type WebhookSecret } from './signature.ts'

/** The settings of one attempt. The others are those of a call. */
export interface SendWebhookOptions extends CallOptions {
  /** The message's id, which has no dot. Keep it the same for each attempt, since subscribers drop repeats by it. */
  id: string
  /** Each secret of a list signs. */
  secret: WebhookSecret
  /** The date that is stored with the subscription. Without one, the subscriber gets the oldest form. */
  version?: string | null | undefined
  /** Milliseconds for the whole attempt. The default is 15,000. */
  timeout?: number | undefined
  /** The most bytes of the answer that are read. The default is 64 KiB. */
  maxResponseSize?: number | undefined
  /** A redirect is never followed. */
  redirect?: undefined
}

/** What an attempt comes to. Any 2xx is a success. `body` is the start of the answer, as text. */
export type SendWebhookResult =
  | Success<number, string>
  | DeclaredFailure<number, string>
  | InvalidRequest
  | NoResponse<'network'>
  | NoResponse<'timeout'>
  | NoResponse<'aborted'>

/** On an extensible webhook, a body may hold the unknown value of an enum, as a reply may. */
type Sendable<W extends Webhook> = true extends W['extensible']
  ? OpenedValue<SentBody<W['body']>, false>
  : SentBody<W['body']>

const FITS_A_HEADER = /^[!-~]+$/

/** The wire of one message. It adds nothing to the instance's URL, and takes any answer as text. */
function wireFor(
  http: WretchInstance,
  prepared: PreparedRoute,
  { id, secret, version }: SendWebhookOptions,
): RouteWire {
  if (typeof id !== 'string' || !FITS_A_HEADER.test(id) || id.includes('.'))
    throw new TypeError('id must be ASCII text with no dot and no space')
  const keys = keysOf(secret)
  const write = messageWriter(prepared, version)
  // A call takes the last slash off its base.
  const path = /^[^?#]*\/([?#]|$)/.test(baseUrlOf(http)) ? '/' : ''
  return {
    route: prepared.route,
    prepared: { warned: new Set() },
    template: `webhook ${Object(prepared.route).name}`.trimEnd(),
    streamed: false,
    redirects: false,
    writeUrl: () => path,
    async writeRequest(input, options) {
      const body = await promised(() => write(input.body, { issueLimit: options.maxIssues })).catch((thrown) =>
        Promise.reject({ '~issues': issuesIn(thrown, 'body') }),
      )
      const timestamp = `${Math.floor(Date.now() / 1000)}`
      const signatures = await signaturesOf(keys, id, timestamp, new TextEncoder().encode(`${body?.content ?? ''}`))
      const signed = { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') }
      return { path, query: '', headers: { ...writeHeaders(options.headers), ...signed }, body }
    },
    readerFor: () => ({
      body: undefined,
      read: (response, content) => ({ body: shownText(content, response), headers: undefined }),
    }),
  }
}

async function attempt(
  http: WretchInstance,
  webhook: Webhook,
  body: unknown,
  given: SendWebhookOptions,
): Promise<AnyResult> {
  const wire = wireFor(http, prepareWebhook(webhook), given)
  const { id: _id, secret: _secret, version: _version, timeout = 15_000, maxResponseSize = 65_536, ...others } = given
  let answer: Response | undefined
  const keepAnswer: Middleware = (next) => async (url, init) => {
    answer = undefined
    answer = await next(url, { ...init, redirect: 'manual' })
    return answer
  }
  const middlewares = [...(given.middlewares ?? []), keepAnswer]
  const result = await perform(http, () => wire, { body }, { ...others, timeout, maxResponseSize, middlewares })
  // The status alone says whether the message has arrived, whatever becomes of the answer's body.
  const response = result.response ?? (answer?.ok ? answer : undefined)
  const text = 'body' in result ? result.body : ''
  if (response?.ok) return { ok: true, status: response.status, body: text, headers: undefined, response }
  if (response) return createFailure(wire.route, wire.template, { status: response.status, body: text, response })
  const { status, issues, cause } = Object(result)
  return createFailure(wire.route, wire.template, { status, ...(issues ? { issues } : { cause }) })
}

/**
 * Makes one attempt to deliver a webhook to the instance's URL, signed as Standard Webhooks says.
 * @example const result = await sendWebhook(wretch(subscriber.url), invoicePaid, body, { id, secret, version })
 */
export function sendWebhook<W extends Webhook>(
  http: WretchInstance,
  webhook: W,
  body: NoInfer<Sendable<W>>,
  options: SendWebhookOptions,
): Call<SendWebhookResult> {
  // `attempt` gives only these results.
  return toCall(attempt(http, webhook, body, options), options?.onError) as Call<SendWebhookResult>
}
