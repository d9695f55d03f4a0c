import type { OpenedBody } from '../bodies/body-kind.ts'
import type { FlatObjectSchema, OpenedValue } from '../zod/open-types.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { Route } from './route.ts'
import type { StatusesOf, SuccessStatus } from './status.ts'

export type SentBody<Declared> = Declared extends null | undefined
  ? undefined
  : Declared extends Schema
    ? Sent<Declared>
    : Declared extends { '~response': true; body: infer Body }
      ? SentBody<Body>
      : Declared extends { '~values'?: { sent: infer Value }; kind: string }
        ? Value
        : undefined

export type ReceivedBody<Declared> = Declared extends null | undefined
  ? undefined
  : Declared extends Schema
    ? Received<Declared>
    : Declared extends { '~response': true; body: infer Body }
      ? ReceivedBody<Body>
      : Declared extends { '~values'?: { received: infer Value }; kind: string }
        ? Value
        : undefined

export type ReceivedHeaders<Declared> = '~response' extends keyof Declared
  ? Received<Declared['headers' & keyof Declared]>
  : undefined

// biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
type Empty = {}

type ParamsPart<Value, R extends Route> = Value extends undefined
  ? { params?: undefined }
  : { params: Passed<R['params'], Value, R['extensible']> }
type QueryPart<Value> = Empty extends Value
  ? { query?: Value }
  : [Value] extends [undefined]
    ? { query?: undefined }
    : { query: Value }
type HeadersPart<Value> = Empty extends Value
  ? { headers?: Value }
  : [Value] extends [undefined]
    ? { headers?: undefined }
    : { headers: Value }
type BodyPart<Value> = undefined extends Value ? { body?: Value } : { body: Value }

type Supplying<Headers, Supplied extends string> = [Supplied] extends [never]
  ? Headers
  : Headers extends undefined
    ? undefined
    : {
        [Name in keyof Headers as Lowercase<Name & string> extends Lowercase<Supplied> ? never : Name]: Headers[Name]
      } & Partial<Headers>

type KeysOf<Declared> = Declared extends { '~response': true; body: infer Body }
  ? KeysOf<Body>
  : '~keys' extends keyof Declared
    ? NonNullable<Declared['~keys']>
    : never

type KeysIn<Answers, Statuses> = KeysOf<Answers[keyof Answers & Statuses]>

/** The keys of the `media` that a route's successes have, or else its errors. */
export type MediaKeys<R extends Route> = [KeysIn<R['responses'], SuccessStatus>] extends [never]
  ? KeysIn<R['responses'], unknown>
  : KeysIn<R['responses'], SuccessStatus>

/** On an extensible route, what was read can be sent back. */
type Passed<S, Value, IsExtensible> = true extends IsExtensible
  ? [S] extends [FlatObjectSchema | undefined]
    ? Value
    : OpenedValue<Value>
  : Value

/** An interface, so that the compiler works out a field only for a call that has it. */
export interface OptionalInput<R extends Route> {
  /** For callers outside a browser. A browser sends its own cookies, and ignores these. */
  cookies?: Partial<Passed<R['cookies'], Sent<R['cookies']>, R['extensible']>> | undefined
  /** Asks for one member of a `media` response. */
  accept?: MediaKeys<R> | undefined
}

export type MainInput<R extends Route, Supplied extends string> = ParamsPart<Sent<R['params']>, R> &
  QueryPart<Passed<R['query'], Sent<R['query']>, R['extensible']>> &
  HeadersPart<Passed<R['headers'], Supplying<Sent<R['headers']>, Supplied>, R['extensible']>> &
  BodyPart<Passed<R['body'], SentBody<R['body']>, R['extensible']>>

/**
 * What a caller passes. Headers named in `Supplied` may be left out.
 * @example type Input = RouteInput<typeof updateIssue>
 */
export type RouteInput<R extends Route, Supplied extends string = never> = MainInput<R, Supplied> & OptionalInput<R>

/**
 * The body that a caller gets for a status.
 * @example type Missing = RouteBody<typeof getIssue, 404>
 */
export type RouteBody<R extends Route, Status extends RouteStatus<R>> = {
  [Key in keyof R['responses']]: Status extends StatusesOf<Key, keyof R['responses']>
    ? true extends R['extensible']
      ? OpenedBody<R['responses'][Key]>
      : ReceivedBody<R['responses'][Key]>
    : never
}[keyof R['responses']]

/**
 * Every status that a route declares, with ranges spelled out.
 * @example type Status = RouteStatus<typeof getIssue> // 200 | 404
 */
export type RouteStatus<R extends Route> = StatusesOf<keyof R['responses'], keyof R['responses']>

type Reply<Status, Body, Declared, IsExtensible> = { status: Status; cookies?: readonly string[] } & BodyPart<Body> &
  (Declared extends { '~response': true; headers: infer Headers extends Schema }
    ? HeadersPart<true extends IsExtensible ? PassedOn<Headers, Sent<Headers>> : Sent<Headers>>
    : { headers?: Record<string, string | string[] | undefined> })

/** On an extensible route, a reply may hold the unknown value of an enum, but no unknown member of a union. */
type PassedOn<Declared, Value> = [Declared] extends [FlatObjectSchema | null | undefined]
  ? Value
  : OpenedValue<Value, false>

type Replies<Answers, Key extends keyof Answers = keyof Answers> = Key extends unknown
  ? Reply<StatusesOf<Key, keyof Answers>, SentBody<Answers[Key]>, Answers[Key], false>
  : never

type OpenReplies<Answers, Key extends keyof Answers = keyof Answers> = Key extends unknown
  ? Reply<StatusesOf<Key, keyof Answers>, PassedOn<Answers[Key], SentBody<Answers[Key]>>, Answers[Key], true>
  : never

/** The replies that hold only what the schemas list, as a sample does. */
export type ClosedReply<R extends Route> = Replies<R['responses']>

/**
 * What a handler may return.
 * @example const gone: RouteReply<typeof getIssue> = { status: 404, body: { message: 'No such issue' } }
 */
export type RouteReply<R extends Route> = true extends R['extensible']
  ? OpenReplies<R['responses']>
  : Replies<R['responses']>
