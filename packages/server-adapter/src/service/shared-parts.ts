// What `read` gives a guard: the parts of a request, as far as all its routes agree on them.
import type { Received, ReceivedBody, Route, RoutesIn } from '@routelock/contracts'

export type RequestPart = 'params' | 'query' | 'headers' | 'cookies' | 'body'

type PartOf<R, Part extends RequestPart> = R extends Route
  ? Part extends 'body'
    ? ReceivedBody<R['body']>
    : Received<R[Part]>
  : never

type CommonFields<Values, Keys extends keyof Values = keyof Values> = { [Key in Keys]: Values[Key] }

type IsSeveral<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? never : true) : never

/** One schema keeps its own type. Of several objects, only the fields that each has are left. */
type Shared<Schemas, Values, Present = Exclude<Values, undefined>> = [IsSeveral<Exclude<Schemas, undefined>>] extends [
  never,
]
  ? Values
  : [Present] extends [Record<string, unknown>]
    ? CommonFields<Present> | Extract<Values, undefined>
    : Values

export type SharedPart<Routes, Part extends RequestPart, R = RoutesIn<Routes>> = [R] extends [never]
  ? unknown
  : Shared<R[Part & keyof R], PartOf<R, Part>>

/** The parts that a guard for `Routes` counts on, and that a route does not have in that form. */
export type UnsharedParts<Routes, R, Part extends RequestPart = RequestPart> = Part extends unknown
  ? undefined extends SharedPart<Routes, Part>
    ? never
    : [PartOf<R, Part>] extends [SharedPart<Routes, Part>]
      ? never
      : Part
  : never
