// Changes to the parts of a request or response, apart from those in their schemas.
import { listOf } from '../../text/prose.ts'
import { changeKind, type Describe, type WasNow } from './change-kind.ts'

const FORMATS = { bytes: 'bytes', text: 'text', form: 'a form', json: 'JSON' }

/** How a body is read. */
export type BodyFormat = keyof typeof FORMATS
type Formats = [was: BodyFormat, now: BodyFormat]

const underOneType = ([was, now]: Formats) => `Was ${FORMATS[was]}, now ${FORMATS[now]}, under the same content type`

export const paramsReordered: Describe<[was: string[], now: string[]]> = changeKind({
  name: 'params-reordered',
  verdict: 'review',
  what: ([was, now]) => `Their order was ${was.join(', ')}, now ${now.join(', ')}`,
  effect: 'Deployed clients still fill them in the old order',
})

export const styleChanged: Describe<WasNow> = changeKind({
  name: 'style-changed',
  verdict: 'breaking',
  what: ([was, now]) => `Was written in the style "${was}", now "${now}"`,
  effect: 'Deployed clients and the server no longer spell it alike',
})

export const implicitHeaderChecked: Describe = changeKind({
  name: 'implicit-header-checked',
  verdict: 'review',
  what: 'Now checked, though runtimes send this header by themselves',
  effect: 'Deployed clients send what they are given, which the server may now reject',
})

export const unlistedHeadersChecked: Describe = changeKind({
  name: 'unlisted-headers-checked',
  verdict: 'review',
  what: 'Those that it does not list are now checked, though runtimes send some by themselves',
  effect: 'Deployed clients send what they are given, which the server may now reject',
})

export const cookieNowChecked: Describe<{ what: string }> = changeKind({
  name: 'cookie-now-checked',
  verdict: 'review',
  what: ({ what }) => `${what}, while clients write the cookie header themselves`,
  effect: 'They may send this cookie with a value that the server now rejects',
})

export const unlistedCookiesChecked: Describe = changeKind({
  name: 'unlisted-cookies-checked',
  verdict: 'review',
  what: 'Those that it does not list are now checked',
  effect: 'Deployed clients send the cookies of other software too, which the server may now reject',
})

export const bodyAdded: Describe = changeKind({
  name: 'body-added',
  verdict: 'safe',
  isAddition: true,
  what: 'Added',
})

export const requestBodyMissing: Describe<{ isWebhook: boolean }> = changeKind({
  name: 'request-body-missing',
  verdict: 'breaking',
  what: ({ isWebhook }) => (isWebhook ? 'May now be absent' : 'Now required'),
  effect: 'Requests without a body are rejected',
})

export const requestBodyRemoved: Describe = changeKind({
  name: 'request-body-removed',
  verdict: 'review',
  what: 'Removed',
  effect: 'What deployed clients put in it, or read from it, is now lost',
})

export const requestBodyRelaxed: Describe<{ isRequired: boolean }> = changeKind({
  name: 'request-body-relaxed',
  verdict: 'safe',
  what: ({ isRequired }) => (isRequired ? 'Now always sent' : 'Now optional'),
})

export const responseBodyMissing: Describe<{ isRemoved: boolean }> = changeKind({
  name: 'response-body-missing',
  verdict: 'breaking',
  what: ({ isRemoved }) => (isRemoved ? 'Removed' : 'May now be absent'),
  effect: 'A response without a body is rejected',
})

export const optionalResponseBodyRemoved: Describe = changeKind({
  name: 'optional-response-body-removed',
  verdict: 'review',
  what: 'Removed',
  effect: 'Deployed clients that read it never get it now',
})

export const webhookAnswerIgnored: Describe = changeKind({
  name: 'webhook-answer-ignored',
  verdict: 'safe',
  what: 'Removed',
})

export const bodyDefaultChanged: Describe<WasNow> = changeKind({
  name: 'body-default-changed',
  verdict: 'review',
  what: ([was, now]) => `Its default was ${was}, now ${now}`,
  effect: 'Without a body, deployed clients and the server no longer mean the same',
})

export const bodyKindChanged: Describe<Formats> = changeKind({
  name: 'body-kind-changed',
  verdict: 'breaking',
  what: underOneType,
  effect: ([was, now]) => ({
    client: `Deployed clients can send a body that is not valid as ${FORMATS[now]}`,
    server: `The server can now send a body that deployed clients cannot read as ${FORMATS[was]}`,
  }),
})

export const requestBodyNowBytes: Describe<Formats> = changeKind({
  name: 'request-body-now-bytes',
  verdict: 'safe',
  what: underOneType,
})

export const downloadNoLongerBytes: Describe<Formats> = changeKind({
  name: 'download-no-longer-bytes',
  verdict: 'review',
  what: underOneType,
  effect: 'Deployed clients no longer get a file name with it',
})

export const mediaTypeAdded: Describe = changeKind({
  name: 'media-type-added',
  verdict: 'safe',
  isAddition: true,
  what: 'Added',
})

export const mediaTypeAddedFirst: Describe = changeKind({
  name: 'media-type-added-first',
  verdict: 'breaking',
  what: 'Added as the first type',
  effect: 'Deployed clients ask for no type, so they now get this one',
})

export const mediaTypeOverlaps: Describe = changeKind({
  name: 'media-type-overlaps',
  verdict: 'review',
  what: 'Added',
  effect: {
    client: 'What deployed clients send under this type is now read differently',
    server: 'Deployed clients may take it for a type that they know',
  },
})

export const mediaTypeRemoved: Describe<[was: string, now: string[]]> = changeKind({
  name: 'media-type-removed',
  verdict: 'breaking',
  what: ([was, now]) => `No longer ${was}, but ${now.join(' or ')}`,
  effect: 'Deployed clients that use the old type fail',
})

export const eventAdded: Describe = changeKind({
  name: 'event-added',
  verdict: 'safe',
  isAddition: true,
  what: 'Added',
})

export const eventRemoved: Describe = changeKind({
  name: 'event-removed',
  verdict: 'review',
  what: 'Removed',
  effect: 'Deployed clients that wait for it never get it',
})

export const streamEndMisread: Describe<{ end: string }> = changeKind({
  name: 'stream-end-misread',
  verdict: 'breaking',
  what: ({ end }) => `It now closes with ${JSON.stringify(end)}`,
  effect: 'Deployed clients take that for the data of an event',
})

export const streamItemsNotComparable: Describe<{ areDescribed: boolean }> = changeKind({
  name: 'stream-items-not-comparable',
  verdict: 'review',
  what: ({ areDescribed }) => `Its items are ${areDescribed ? 'now' : 'no longer'} described`,
  effect: 'They cannot be compared',
})

export const statusAdded: Describe = changeKind({
  name: 'status-added',
  verdict: 'safe',
  isAddition: true,
  what: 'Added',
})

export const statusRemoved: Describe = changeKind({
  name: 'status-removed',
  verdict: 'safe',
  what: 'Removed',
})

export const successStatusAdded: Describe = changeKind({
  name: 'success-status-added',
  verdict: 'breaking',
  what: 'A new success status',
  effect: "Deployed clients take it for a failure ('undeclared')",
})

export const webhookStatusRemoved: Describe = changeKind({
  name: 'webhook-status-removed',
  verdict: 'breaking',
  what: 'No longer expected',
  effect: 'Deployed clients still answer with it',
})

export const errorStatusMoved: Describe<{ added: string[] }> = changeKind({
  name: 'error-status-moved',
  verdict: 'review',
  what: ({ added }) => `Removed, while ${listOf(added)} ${added.length > 1 ? 'are' : 'is'} new`,
  effect: "If the error has moved there, deployed clients' handler for it no longer runs",
})

export const statusMerged: Describe<{ grown: string[] }> = changeKind({
  name: 'status-merged',
  verdict: 'review',
  what: ({ grown }) => `Removed, while the response for ${listOf(grown)} can say more`,
  effect: 'If its meaning has moved there, deployed clients take it for that status',
})
