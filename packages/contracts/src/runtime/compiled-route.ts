import type { Route } from '../route/route.ts'
import type { Schema } from '../zod/schema.ts'

/** Stands where the original route has a schema, for the types of calls. At run time there is none: import the original. */
export interface NoSchema<S extends Schema> {
  readonly _zod: S['_zod']
}

type Erased<Declared> = Declared extends Schema
  ? NoSchema<Declared>
  : Declared extends { '~response': true }
    ? { [Key in keyof Declared]: Erased<Declared[Key]> }
    : Declared

type Bare<Scheme> = { [Key in keyof Scheme as Exclude<Key, 'description' | 'flows'>]: Scheme[Key] }
type BareSchemes<Requirement> = { [Name in keyof Requirement]: Bare<Requirement[Name]> }
type Undocumented<Security> = { [Index in keyof Security]: BareSchemes<Security[Index]> }

/** What `routelock compile` makes of a route. Calls have the same types, but it has no schemas, and its `path` is a template. */
export type CompiledRoute<R extends Route> = Route<
  Erased<R['params']>,
  Erased<R['query']>,
  Erased<R['headers']>,
  Erased<R['body']>,
  { [Status in keyof R['responses']]: Erased<R['responses'][Status]> },
  string,
  Erased<R['cookies']>,
  Undocumented<NonNullable<R['security']>>,
  NonNullable<R['extensible']>
>
