// The compiler names a wrong field of a reply last, after a line for each union and promise around it. These types name it first.
import type { Route, RouteReply, RouteStatus } from '@routelock/contracts'

/** No handler has this type. It stands in a compile error in place of the one that is expected. */
export interface WrongInTheReply<Place> {
  readonly '~wrong': Place
}

type DottedPath<Key, Rest> = Rest extends string
  ? `${Key & (string | number)}${Rest extends '' ? '' : '.'}${Rest}`
  : never

type InFields<Given, Wanted, Depth extends 0[]> = {
  [Key in keyof Wanted]-?: Key extends keyof Given
    ? DottedPath<Key, PlaceIn<Given[Key], Wanted[Key], Depth>>
    : undefined extends Wanted[Key]
      ? never
      : Key
}[keyof Wanted]

type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? never : true) : never

/** The way to what does not fit. It ends where several types are allowed, since any may have been meant. */
type PlaceIn<Given, Wanted, Depth extends 0[], Shape = NonNullable<Wanted>> = Given extends Wanted
  ? never
  : true extends IsUnion<Shape> | (Depth['length'] extends 6 ? true : never)
    ? ''
    : [Given, Shape] extends [readonly (infer Item)[], readonly (infer WantedItem)[]]
      ? PlaceIn<Item, WantedItem, [...Depth, 0]>
      : [Given, Shape] extends [Record<string, unknown>, Record<string, unknown>]
        ? InFields<Given, Shape, [...Depth, 0]>
        : ''

type WithStatus<Replies, Status> = Replies extends { status: infer Own }
  ? Status extends Own
    ? Replies
    : never
  : never

type Said<Place, Status extends number> = Place extends string ? `'${Place}', with status ${Status}` : never

type FaultIn<Reply, R extends Route> =
  Reply extends RouteReply<R>
    ? never
    : Reply extends { status: infer Status extends number }
      ? Status extends RouteStatus<R>
        ? Said<PlaceIn<{ [Key in keyof Reply]: Reply[Key] }, WithStatus<RouteReply<R>, Status>, []>, Status>
        : `status ${Status}, which is not one of the declared`
      : 'status'

/** The compiler points at a wrong status by itself, unless that is in a promise or one of several. */
type Marked<Reply, Fault, Expected> = [Fault] extends [never]
  ? Expected
  : [Fault, Reply, IsUnion<Reply>] extends [`status${string}`, { status: unknown }, never]
    ? Expected
    : WrongInTheReply<Fault>

/** The handlers that are expected, with a mark in place of each that has been given and returns a wrong reply. */
type WithWrongReplies<Given, Expected, Routes> = Routes extends Route
  ? Given extends (input: never) => infer Reply
    ? Marked<Reply, FaultIn<Awaited<Reply>, Routes>, Expected>
    : Expected
  : {
      [Key in keyof Expected]: Key extends keyof Given & keyof Routes
        ? WithWrongReplies<Given[Key], Expected[Key], Routes[Key]>
        : Expected[Key]
    }

/** Keeps the compiler from looking into a type for each handler, while it is still inferring. */
type Opaque<Type> = Type extends infer Same extends object ? Same : never

/** It takes what `Expected` takes. Only where the handlers do not fit does the compiler look for the reason. */
export type Explaining<Given, Expected, Routes> = [Given] extends [never]
  ? // This branch is never taken, and is where `Given` is inferred. A `guarded` in the handlers' place sees it meanwhile.
    Given | Expected
  : object extends Given
    ? Expected
    : [Given] extends [Expected]
      ? Expected
      : Opaque<WithWrongReplies<Given, Expected, Routes>>
