// A hook answers for every route. Its reply can be held to a status that all of them declare.
import type { Route, RouteReply, RouteStatus, RoutesIn } from '@routelock/contracts'
import type { AnyReply } from './guard.ts'

type Lacking<R, Status> = R extends Route ? (Status extends RouteStatus<R> ? never : true) : never
type Taking<R, Reply> = R extends Route ? (Reply extends RouteReply<R> ? true : never) : never

/** The last branch is never taken. It keeps a verdict that is still open from passing for a string. */
type Verdict<Excuses, Fault> = [Excuses] extends [never] ? Fault : [Excuses] extends [true] ? never : unknown

/** The hook may look at the route, so a reply that fits any of them passes. */
type FaultAt<Reply, Status, R> = Status extends number
  ? Verdict<
      Lacking<R, Status> | Taking<R, Omit<Reply, 'status'> & { status: Status }>,
      `This reply does not fit the ${Status} that every route declares`
    >
  : never

/** A reply whose type says nothing of its status or its body is left to be validated when it is sent. */
type Faults<Reply, R> = Reply extends { status: infer Status }
  ? AnyReply['status'] extends Status
    ? never
    : AnyReply['body'] extends Reply['body' & keyof Reply]
      ? never
      : FaultAt<Reply, Status, R>
  : never

/**
 * The default of a type parameter that extends `string`. Where the routes are themselves a type parameter, as in a
 * wrapper, nothing can be told, and it falls back to `string`.
 */
export type HookFault<Reply, Routes> = Reply extends unknown ? Faults<Awaited<Reply>, RoutesIn<Routes>> : never

/** What `mapError` or `onInvalidRequest` may return: `Reply`, or else a compile error that says why not. */
export type HookResult<Reply, Fault extends string> = string extends Fault
  ? Reply
  : [Fault] extends [never]
    ? Reply
    : NoInfer<Record<Fault, never> | undefined>
