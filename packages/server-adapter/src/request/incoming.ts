import type { Field } from '@routelock/contracts/internal'

/** What is left of a body that the host has read: the text that it decoded, or what it parsed. */
export type ParsedBody = { text: string } | { value: unknown } | { fields: Field[] }

/** A request, as an adapter hands it to the pipeline. */
export interface Incoming {
  readonly method: string
  /** Still encoded, and without the path under which the service is mounted. */
  readonly path: string
  readonly search: string
  /** How the path is compared, if a framework has routed the request before an adapter that answers all of them. */
  readonly spelling?: ((encoded: string) => string) | undefined
  /** The target as it came, with the mount path. It is a whole URL on some hosts. */
  readonly url: string
  readonly isSecure: boolean
  readonly signal: AbortSignal
  readonly parsed?: ParsedBody | undefined
  /** The bytes of a body that the host has read, if it kept them. */
  readonly kept?: Uint8Array | undefined
  /** The wire form of a body that was read ahead for the host's hooks, as they have left it. */
  readonly wire?: { body: unknown } | undefined
  /** Whether a body parser of the host has seen the request, and left its body unread. */
  readonly passedOver?: boolean | undefined
  /** What a native route would get as its body, if the service is to take that where the contract's body is missing. */
  readonly nativeBody?: unknown
  /** Whether the host has already undone the content coding. */
  readonly inflated?: boolean | undefined
  /** Whether an error that is not mapped goes to the framework. */
  readonly forwardsErrors?: boolean | undefined
  /** The framework's own request, whose params its hooks may replace. */
  readonly native?: { params?: unknown } | undefined
  /** Runs one of the framework's own middlewares, if the adapter can. It rejects with a `HandOver` unless that calls `next()`. */
  runNative?: ((middleware: unknown) => Promise<void>) | undefined
  /** The inflated body, once something has asked for all of it. `'streamed'` says that it was handed out in chunks. */
  whole?: Promise<Uint8Array> | 'streamed' | undefined
  header(lowerCaseName: string): string | undefined
  headers(): object
  context(): unknown
  /** Gives the status that was sent in the end, if the adapter can see that. A framework chooses it for a forwarded error. */
  whenSent?: ((listener: (status: number) => void) => void) | undefined
  /** Fires the signal, which cuts a streamed reply. */
  abort(): void
  /** Has the connection closed after this response, if the adapter can. */
  hangUp(): void
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** A quicker way to the whole body, if the adapter has one. It rejects past the limit. */
  bytes?(limit: number): Promise<Uint8Array> | undefined
}
