import type { Route } from '@routelock/contracts'
import type { PreparedRoute } from '@routelock/contracts/internal'
import type { Fingerprints } from '../load-contracts/fingerprints.ts'
import type { SourceLine } from '../load-contracts/locate.ts'
import type { LiveMark } from '../versions/live-mark.ts'
import type { RecordedMark, RecordedVersion } from '../versions/recorded.ts'
import type { Notice } from './deprecation.ts'
import type { Linked } from './linked.ts'

/** An OpenAPI document, with references resolved and versions evened out. */
export interface Api {
  operations: Operation[]
  /** The operations that a permissive reading had to leave out, with why. */
  unreadable: { label: string; problem: string }[]
  /** What the document says and the reader makes no use of, each with its first place. */
  ignored: ReadonlyMap<string, string>
  /** Whether Routelock wrote the document. Then `x-routelock` says exactly what is checked. */
  exact: boolean
  /** If so, the version of the snapshot format. */
  format: number | undefined
  /** Whether any of its schemas is extensible. */
  isExtensible: boolean
  /** The code behind the document, if it is at hand. */
  code?: {
    routes: Map<string, PreparedRoute>
    fingerprints: Fingerprints
    sources: Map<string, SourceLine | undefined>
    /** By the route as it is defined. */
    marks: Map<Route, LiveMark[]>
  }
  /** Contracts and snapshots have one, even with no version in it. Any other document is of one date. */
  history?: History
}

export interface History {
  /** Oldest first. */
  versions: RecordedVersion[]
  /** The routes as a caller of a date knows them. */
  at(date: string): Api
  /** Those of every version. */
  marksOf(operation: Operation): RecordedMark[]
}

export interface Operation {
  method: string
  path: string
  /** Such as `GET /issues/{id}`. */
  label: string
  /** A webhook or callback, which the server sends and the client answers. */
  outgoing: boolean
  /** The base URLs under which it is served, if the document says. */
  servers: string[]
  operationId: string | undefined
  summary: string | undefined
  description: string | undefined
  tags: string[]
  deprecated: boolean
  deprecation: Notice | undefined
  /** Whether its clients read what its responses have gained since they were built. */
  extensible: boolean
  /** Whether it promises nothing yet. */
  unstable: boolean
  /** The date that its client sends. */
  version: string | undefined
  /** The keys under which a snapshot has its marks. */
  marks: string[]
  params: Fields
  /** What the contract calls them, if the path is listed under another route's names. */
  ownParamNames: string[] | undefined
  query: Fields
  headers: Fields
  cookies: Fields
  body: Media[]
  bodyRequired: boolean
  responses: Record<string, Answer>
  security: Record<string, Record<string, unknown>>[]
  /** Where a permissive reading departs from the document. */
  documentErrors: string[]
  /** What a permissive reading makes no use of, in the operation or in a schema that it reaches. */
  ignored: string[]
}

/** The parameters in one place, also as one object schema. */
export interface Fields {
  list: Parameter[]
  schema: Linked
}

/** Most places have none. They share one schema, so that it is looked at once. */
export const NO_FIELDS: Fields = { list: [], schema: { type: 'object', properties: {}, required: [] } }

export interface Parameter {
  name: string
  schema: Linked
  required: boolean
  description: string | undefined
  /** How an array or object is spelled. `content` means as a media type, such as JSON. */
  style: string
  explode: boolean
  /** A path param that takes the remaining segments. */
  rest: boolean
  examples?: unknown[]
  /** Set on a form that is the whole query string. */
  styles?: Media['styles']
}

export interface Media {
  type: string
  schema: Linked | undefined
  /** The schemas of a typed stream: `item`, or one for each SSE event. */
  items: Record<string, Linked> | undefined
  /** For an event stream: the data that closes it, and the events whose data is plain text. */
  framing?: { end?: string | undefined; text?: string[] | undefined } | undefined
  /** In a strict reading of an `itemSchema`, the whole stream as a list, with all that its `schema` says. */
  whole?: Linked
  /** Set for a `text()` or `json()` body under a type that would suggest another kind. */
  kind: unknown
  /** Set for a member of a `media()`. */
  key: string | undefined
  /** The values that the document gives as examples. */
  examples(): unknown[]
  /** Whether a response may come with no body. */
  optional: boolean
  /** Set if it keeps the keys that its schema lacks. A request leaves out those in `omit`. */
  tolerance?: { omit: string[] }
  /** Set if a response may be of any other type too. */
  isAnyType?: true
  /** The styles of form fields that the document states. */
  styles: Record<string, Pick<Parameter, 'style' | 'explode'>>
}

export const ANY_JSON: Media = {
  type: 'application/json',
  schema: {},
  items: undefined,
  kind: undefined,
  key: undefined,
  examples: () => [],
  optional: false,
  styles: {},
}

export interface Answer {
  /** The component's name, if it is one. */
  name: string | undefined
  headers: Fields
  content: Media[]
}
