import type { StoredReply } from '../reply/stored-reply.ts'
import type { AddedHeaders, AnyReply, Guard, GuardInput, NoContext } from './guard.ts'

/** What `next` resolves to: a reply that has been validated. Return it, or a copy with other headers. */
export interface ValidatedReply<Added = NoContext> {
  readonly status: number
  readonly body?: unknown
  headers: Record<string, unknown>
  /**
   * What is sent, stripped and as plain JSON. Return that from a middleware to send it again.
   * @example await store.set(key, reply.toJSON())
   */
  toJSON(): StoredReply
  /** Exists only for the compiler. */
  readonly '~added'?: Added
}

/** Runs all that follows. It rejects if something throws, or the reply breaks its contract. */
export type Next = <Added extends object = NoContext>(added?: {
  context?: Added
  headers?: AddedHeaders
}) => Promise<ValidatedReply<NoInfer<Added>>>

export type Around = (input: GuardInput<never>, next: Next) => unknown

// biome-ignore lint/suspicious/noConfusingVoidType: a middleware that only watches may end without a return
type Nothing = undefined | void

type AsOutcome<Result> = Result extends unknown
  ? '~added' extends keyof Result
    ? { context: NonNullable<Result['~added']> }
    : '~sent' extends keyof Result
      ? never
      : Result
  : never

/**
 * Makes a middleware, which goes wherever a guard does and runs around all that follows it.
 * Annotate its input with `GuardInput<…>` to use what an earlier guard or the adapter provides.
 * @example const transaction = defineMiddleware((input, next) => db.transaction((tx) => next({ context: { tx } })))
 */
export function defineMiddleware<
  Result extends Omit<ValidatedReply<object>, 'toJSON'> | StoredReply | AnyReply | Nothing,
  Needs = NoContext,
  Routes = unknown,
>(
  around: (input: GuardInput<Needs, Routes>, next: Next) => Result | Promise<Result>,
): NoInfer<Guard<Needs, AsOutcome<Result>, Routes>> {
  const check = () => {
    throw new Error('A middleware needs a newer copy of @routelock/server-adapter than the one that runs it')
  }
  return { '~check': check, ...{ '~around': around } }
}

export const aroundOf = (guard: Guard): Around | undefined => (guard as { '~around'?: Around })['~around']
