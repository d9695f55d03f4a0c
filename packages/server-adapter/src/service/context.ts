// What the compiler works out from a list of guards: the context behind them, and whether their answers fit the routes.
import type { Route, RouteReply, RoutesIn } from '@routelock/contracts'
import type { RouteKey } from '@routelock/contracts/internal'
import type { Guard, NoContext } from './guard.ts'
import type { UnsharedParts } from './shared-parts.ts'

type Adds<Result> = Result extends { context: infer Added }
  ? Added
  : Result extends { status: number }
    ? never
    : NoContext

type AddsOf<G> = G extends Guard<never, infer Result> ? Adds<Result> : never

type AnswersOf<G> = G extends Guard<never, infer Result> ? Extract<Result, { status: number }> : never

/** The guards by scheme, if one of these is made by `enforceSecurity`. */
export type SchemesOf<G> = G extends { '~schemes': infer Schemes } ? Schemes : never

// What follows takes a route's `security` and not the route, so the compiler works it out once for a whole group.

type AlternativesOf<Security extends Route['security']> =
  NonNullable<Security> extends readonly [] ? NoContext : NonNullable<Security>[number]

/** An alternative may have the names of the others too, as `undefined`. */
type NamesIn<Alternative> = Alternative extends unknown
  ? keyof { [Name in keyof Alternative as Alternative[Name] extends object ? Name : never]: 0 }
  : never

type AllOf<Takers> = [Takers] extends [(all: infer All) => void] ? All : never
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never
type ValueOfAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never

/** Where the compiler does not know a route's schemes, each may have run or not. */
type MaybeAdded<Added> = { [Key in KeysOfAny<Added>]?: ValueOfAny<Added, Key> }

type AddedBy<Alternative, Schemes> = Alternative extends unknown
  ? string extends keyof Alternative
    ? MaybeAdded<AddsOf<Schemes[keyof Schemes]>>
    : NoContext &
        AllOf<{ [Name in keyof Schemes]: (added: AddsOf<Schemes[Name]>) => void }[NamesIn<Alternative> & keyof Schemes]>
  : never

type WithOthersAbsent<Added, Keys extends PropertyKey> = Added extends unknown
  ? Added & { [Key in Exclude<Keys, keyof Added>]?: undefined }
  : never

type OneOf<Added> = WithOthersAbsent<Added, KeysOfAny<Added>>

/** What the guards of a route's schemes add. It is a union, with a member for each way to authenticate. */
export type SecurityContext<Security extends Route['security'], Schemes> = OneOf<
  AddedBy<AlternativesOf<Security>, Schemes>
>

/** The context that each handler gets behind these guards. */
export type ContextAfter<Guards> = Guards extends readonly [Guard<infer Needs, infer Result>, ...infer Others]
  ? Needs & Adds<Result> & ContextAfter<Others>
  : NoContext

/** The same, with what `enforceSecurity` may add to it. */
export type WholeContext<Guards extends readonly Guard[]> = ContextAfter<Guards> &
  ([SchemesOf<Guards[number]>] extends [never]
    ? NoContext
    : SecurityContext<Route['security'], SchemesOf<Guards[number]>>)

type AddsFor<G, Routes> = G extends { '~schemes': infer Schemes }
  ? AddedBy<AlternativesOfEach<RoutesIn<Routes>>, Schemes>
  : AddsOf<G>

type AlternativesOfEach<R> = R extends Route ? AlternativesOf<R['security']> : never

/** What these guards need and no earlier one among them adds. */
export type ContextBefore<Guards, Routes, Added = NoContext> = Guards extends readonly [infer First, ...infer Others]
  ? (First extends Guard<infer Needs, unknown>
      ? { [Key in keyof Needs as Added extends Pick<Needs, Key> ? never : Key]: Needs[Key] }
      : never) &
      ContextBefore<Others, Routes, Added & AddsFor<First, Routes>>
  : NoContext

type Undeclared<Reply, R extends Route> =
  Reply extends RouteReply<R>
    ? never
    : `A guard gives this answer, which a route does not declare: ${Reply['status' & keyof Reply] & number}`

type AllowsAnonymous<Alternative> = Alternative extends unknown
  ? [NamesIn<Alternative>] extends [never]
    ? true
    : false
  : never

type Unguarded<
  Security extends Route['security'],
  Schemes,
  Names = NamesIn<AlternativesOf<Security>>,
> = string extends Names
  ? never
  : `enforceSecurity has no guard for this scheme: ${Exclude<Names, keyof Schemes> & string}`

/** What the guards of a route's schemes may answer. Where anonymous calls are allowed, their answers are not sent. */
type Refusals<
  Security extends Route['security'],
  Schemes,
  Names = NamesIn<AlternativesOf<Security>>,
> = string extends Names
  ? never
  : true extends AllowsAnonymous<AlternativesOf<Security>>
    ? never
    : AnswersOf<Schemes[Names & keyof Schemes]>

/** The routes that a guard's input is annotated with, if any. */
type ReadsOf<G> = G extends { '~routes'?: infer Routes } ? (unknown extends Routes ? never : Routes) : never

type Unshared<Reads, R> = Reads extends unknown
  ? R extends RoutesIn<Reads>
    ? never
    : `A guard is typed for other routes, and this one differs in its ${UnsharedParts<Reads, R>}`
  : never

type FaultsOfEach<R, Answers, Schemes> = R extends Route
  ? [Schemes] extends [never]
    ? Undeclared<Answers, R>
    : Unguarded<R['security'], Schemes> | Undeclared<Answers | Refusals<R['security'], Schemes>, R>
  : never

type FitsEach<Answer, Status extends number, Declared> = Declared extends Route['responses'][number]
  ? Answer extends RouteReply<Route<undefined, undefined, undefined, undefined, Record<Status, Declared>>>
    ? true
    : false
  : false

type FitsAll<Answer, Responses> = Answer extends { status: infer Status extends number & keyof Responses }
  ? FitsEach<Answer, Status, Responses[Status]>
  : false

type UnguardedInEach<Security, Schemes> = Security extends Route['security'] ? Unguarded<Security, Schemes> : never

/** Usually every route has the guards' statuses from a group. That takes one look at each declaration, and none at a route. */
type AnswerFaults<R, Answers, Schemes> =
  false extends FitsAll<Answers | AnswersOf<Schemes[keyof Schemes]>, R['responses' & keyof R]>
    ? FaultsOfEach<R, Answers, Schemes>
    : [Schemes] extends [never]
      ? never
      : UnguardedInEach<R['security' & keyof R], Schemes>

type Faults<R, G> = AnswerFaults<R, AnswersOf<G>, SchemesOf<G>> | Unshared<ReadsOf<G>, R>

type NamedFaults<Routes, G, Prefix extends string = ''> = Routes extends Route
  ? `${Faults<Routes, G>}${Prefix extends `.${infer Name}` ? `, in ${Name}` : ''}`
  : {
      [Key in keyof Routes]: [RouteKey<Key, Routes[Key]>] extends [never]
        ? never
        : NamedFaults<Routes[Key], G, `${Prefix}.${Key & (string | number)}`>
    }[keyof Routes]

/** A missing property is the one complaint that the compiler starts with a text of ours, and not with the given type. */
type WithFaultsMarked<Guards, Routes> = {
  [Index in keyof Guards]: [Faults<RoutesIn<Routes>, Guards[Index]>] extends [never]
    ? Guards[Index]
    : Record<NamedFaults<Routes, Guards[Index]> & string, never>
}

/** The guards themselves if they fit the routes, and otherwise a compile error that says why and names the route. */
export type Fitted<Guards extends readonly Guard[], Routes> = [
  AnswersOf<Guards[number]> | SchemesOf<Guards[number]> | ReadsOf<Guards[number]>,
] extends [never]
  ? Guards
  : [Faults<RoutesIn<Routes>, Guards[number]>] extends [never]
    ? Guards
    : NoInfer<WithFaultsMarked<Guards, Routes>>
