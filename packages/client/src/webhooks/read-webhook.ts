import type { OpenedBody, ReceivedBody, ValidationIssue, Webhook } from '@routelock/contracts'
import {
  bestFirst,
  fitOf,
  listWebhooks,
  type MessageReader,
  messageReader,
  parseJson,
  prepareWebhook,
  type WebhooksIn,
} from '@routelock/contracts/internal'
import { decodeText, issuesIn } from '@routelock/contracts/internal-http'
import { keysOf, type WebhookSecret } from './signature.ts'
import { verify, type WebhookRequest } from './verify.ts'

export interface ReadWebhookOptions {
  /** Any secret of a list may verify. */
  secret: WebhookSecret
  /** The date that is stored with the subscription. Without one, the body is read in its oldest form. */
  version?: string | null | undefined
  /** The most bytes in a body. The default is 4 MiB. */
  maxBodySize?: number | undefined
}

/** A message that is signed, and fits one of the webhooks. Its body has today's form. */
export type WebhookEvent<W = Webhook> = W extends Webhook
  ? {
      ok: true
      /** It is the same in each attempt, so use it to drop repeats. */
      id: string
      /** The time of this attempt. */
      timestamp: Date
      webhook: W
      body: true extends W['extensible'] ? OpenedBody<W['body']> : ReceivedBody<W['body']>
    }
  : never

/** A message that was not read. Its `message` names the cause, and quotes no value. */
export type WebhookFailure = Error & { ok: false } & (
    | { status: 'invalid-signature' }
    | { status: 'undeclared'; id: string; body: unknown }
    | { status: 'invalid-request'; issues: ValidationIssue[] }
  )

type Candidate = MessageReader & { webhook: Webhook }

const failure = <const Details>(message: string, details: Details) =>
  Object.assign(new Error(message), { ok: false as const }, details)

function invalid(thrown: unknown): WebhookFailure {
  const issues = issuesIn(thrown, 'body')
  const { path = [], message } = issues[0] ?? {}
  const words = path.length ? `The body breaks the contract at ${path.join('.')}` : `${message}`
  return failure(words, { status: 'invalid-request', issues })
}

function candidatesIn(webhooks: object, version: ReadWebhookOptions['version']): Candidate[] {
  const listed = listWebhooks(Array.isArray(webhooks) ? { ...webhooks } : webhooks)
  if (!listed.length)
    throw new TypeError(
      'readWebhook() was given no webhook. Compiled contracts have none, so import the original ones.',
    )
  return listed.map(({ webhook, name }) => ({ webhook, ...messageReader(prepareWebhook(webhook, name), version) }))
}

/**
 * The webhooks to try, best first, and whether the body is surely meant as one of them. If not, it may still be the
 * unknown member of an enum or a union.
 */
function pick(candidates: Candidate[], wire: unknown): { picked: Candidate[]; isSure: boolean } {
  const fitting = candidates
    .flatMap((candidate) => {
      const fit = fitOf(candidate.schema, wire)
      return fit ? { ...fit, candidate } : []
    })
    .sort(bestFirst)
  const [best] = fitting
  const picked = fitting.filter(({ literals }) => literals === best?.literals).map(({ candidate }) => candidate)
  for (const { check } of picked) check()
  return { picked: best ? picked : candidates, isSure: !!best && (best.literals > 0 || !best.misses) }
}

/** Any new kind of event is an object with something in it. */
const mayBeEvent = (wire: unknown) =>
  typeof wire === 'object' && !!wire && !Array.isArray(wire) && Object.keys(wire).length > 0

/**
 * Verifies a message, and reads it as one of the webhooks in a module. It rejects only for a mistake of the caller's.
 * @example
 * const event = await readWebhook(webhooks, request, { secret, version: '2027-03-01' })
 * if (event.ok && event.body.type === 'invoice.paid') console.log(event.id, event.body.data.total)
 */
export async function readWebhook<Webhooks extends object>(
  webhooks: Webhooks,
  request: WebhookRequest,
  { secret, version, maxBodySize = 4_194_304 }: ReadWebhookOptions,
): Promise<WebhookEvent<Webhooks extends readonly (infer W)[] ? W : WebhooksIn<Webhooks>> | WebhookFailure> {
  if (!(maxBodySize >= 1)) throw new RangeError('maxBodySize must be a number of at least 1')
  const candidates = candidatesIn(webhooks, version)
  const verifying = verify(request, keysOf(secret), maxBodySize)
  let message: { id: string; timestamp: Date; wire: unknown }
  try {
    const verified = await verifying
    if ('fault' in verified) return failure(verified.fault, { status: 'invalid-signature' })
    message = { ...verified, wire: parseJson(decodeText(verified.bytes)) }
  } catch (thrown) {
    return invalid(thrown)
  }

  const { id, timestamp, wire } = message
  const { picked, isSure } = pick(candidates, wire)
  const refusals: unknown[] = []
  for (const { webhook, read } of picked) {
    try {
      // The schema of that webhook has given the body its type.
      return { ok: true, id, timestamp, webhook, body: await read(wire) } as never
    } catch (thrown) {
      refusals.push(thrown)
    }
  }
  if (isSure || !mayBeEvent(wire)) return invalid(refusals[0])
  return failure('No webhook has the literal fields of this body', { status: 'undeclared', id, body: wire })
}
