import type { ValidationIssue } from '../issue.ts'
import type { Convert } from '../wire/parse.ts'
import type { Place } from '../wire/rule.ts'
import type { Opened, OpenedValue } from '../zod/open-types.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'

/**
 * How a body is written and read. Each kind carries its own code, so a bundle holds only the kinds
 * that its routes use. Make one with `json`, `media`, `text`, `binary`, `form`, `multipart`, `sse` or `ndjson`.
 */
export interface BodyKind<Sent = unknown, Received = unknown> {
  readonly kind: 'json' | 'text' | 'binary' | 'form' | 'multipart' | 'sse' | 'ndjson' | 'media'
  readonly contentType: string
  /** Exists only for the compiler. */
  readonly '~values'?: { sent: Sent; received: Received }
  /** @internal */
  readonly place: Place
  /** @internal */
  readonly schema?: Schema | undefined
  /** @internal The schemas of a typed stream's items, by event name. */
  readonly items?: Record<string, Schema>
  /** @internal The kinds that a `media` body may have, by key. */
  readonly members?: Record<string, BodyKind>
  /** @internal The options of `sse` or `ndjson`, if it has any. */
  readonly framing?: Framing | undefined
  /** @internal The options of `tolerant`, if that has made it. */
  readonly tolerance?: object
  /** @internal Set by `orAnyType`. */
  readonly anyType?: boolean
  /** @internal Set by `optionalBody`. */
  readonly optional?: boolean
  /** @internal The key of the member that reads a content type. */
  keyFor?(contentType: string | null | undefined): string | undefined
  /** @internal The kind that reads a response of this type, if that is not this one. */
  readerFor?(contentType: string | null): BodyKind | undefined
  /** @internal The function that made it, for `mapBody`. JSON has none. */
  remake?(from: never): BodyKind
  /** @internal Wraps another kind as `tolerant` has wrapped this one, for `mapBody`. */
  rewrap?(kind: BodyKind): BodyKind
  /** @internal Throws if it was made with a mistake. */
  check?(field: string): void
  /** @internal Whether the receiver gets the body before all of it has arrived. */
  readonly streamed?: boolean
  /** @internal Whether `read` needs the body's bytes, even from a `fetch` that would rather give text. */
  readonly bytes?: boolean
  /** @internal Whether a response of this type is worth reading whole, perhaps only given how it starts. */
  fits?(contentType: string | null, start?: Uint8Array): boolean
  /** @internal The `Accept` header of a caller that has none of its own. */
  readonly accept?: string
  /** @internal The headers that ask for this kind of response. */
  ask?(options: StreamOptions, wanted?: unknown): Record<string, string>
  /** @internal Gives `undefined` for no body, and throws a validation error. A `request` payload goes to `fetch`. */
  write(value: unknown, toWire: Convert, request?: boolean): Payload | undefined | Promise<Payload | undefined>
  /** @internal Reads a response, and throws a validation error. `content` is its body, unless it is streamed. */
  read(response: Response, content: Uint8Array | string, reading: Reading): unknown
}

/** How the items of a stream are written, where that is not the usual way. */
export interface Framing {
  readonly contentType?: string
  readonly end?: string
  readonly text?: readonly string[]
}

/** A body that is one value of a schema. */
export interface SchemaKind<S> extends BodyKind<Sent<S>, Received<S>> {
  /** Exists only for the compiler. */
  readonly '~opened'?: { received: Opened<S> }
}

/** The body that the client of an extensible route gets for a declaration. */
export type OpenedBody<Declared> = Declared extends null
  ? undefined
  : Declared extends Schema
    ? Opened<Declared>
    : Declared extends { '~response': true; body: infer Body }
      ? OpenedBody<Body>
      : '~opened' extends keyof Declared
        ? NonNullable<Declared['~opened']>['received' & keyof NonNullable<Declared['~opened']>]
        : Declared extends { '~values'?: { received: infer Value }; kind: string }
          ? OpenedValue<Value>
          : undefined

export const isBodyKind = (declared: Schema | BodyKind): declared is BodyKind => !!(declared as BodyKind).write

/** The kinds that a body may have: the members of a `media`, or else itself. */
export const kindsIn = (body: BodyKind | undefined): BodyKind[] => (body ? Object.values(body.members ?? [body]) : [])

/** The body whose types a caller says that it wants: the first `media`, or else that of the 200. */
export const askedIn = (responses: Record<string, { body: BodyKind | undefined }>): BodyKind | undefined =>
  (Object.values(responses).find(({ body }) => body?.members) ?? responses[200])?.body

export interface Payload {
  headers: Record<string, string>
  content: string | Blob | Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | ItemStream
}

/** A typed stream on its way out: its items, and the text that frames them. */
export interface ItemStream {
  items: AsyncIterable<unknown> | Iterable<unknown>
  frame(item: unknown): string | Promise<string>
  opening: string
  keepAlive: string
  ending: string
  /** Tells the reader that the handler failed. */
  failure: string
}

/** The settings of a call that concern streams. */
export interface StreamOptions {
  /** The most characters in one item of a stream. The default is 4 Mi. */
  maxItemSize?: number
  /** How a cut SSE stream is resumed: tries in a row (8) and the first wait in milliseconds (250). */
  reconnect?: false | { attempts?: number; delay?: number }
  /** Starts an SSE stream after the event with this id. */
  lastEventId?: string
}

/** What a kind may ask of the call whose response it reads. */
export interface CallContext {
  method: string
  options: StreamOptions & { maxIssues?: number | undefined }
  /** Fires when the call is stopped or closed. */
  signal(): AbortSignal
  /** Closes the connection, and lets go of the caller's signal. */
  close(): void
  /** Sends the request again, with more headers. */
  open(headers: Record<string, string>): Promise<Response>
  /** The failure to throw from a stream that has been handed out, if an item breaks the contract. */
  invalid(issues: ValidationIssue[], response: Response): unknown
  /** The same, if the server answers an attempt to resume it with something else. */
  refused(response: Response): Promise<unknown>
  /** The same, if no more of it comes. */
  unanswered(cause: unknown): unknown
}

export interface Reading extends CallContext {
  fromWire: Convert
  /** Set by `tolerant`. */
  isTolerant?: boolean
}
