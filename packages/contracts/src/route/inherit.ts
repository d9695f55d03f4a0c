// How a definition takes over what its group declares, in values and in types.

import { joinObjects } from '../zod/build.ts'
import { isSchema, nodeOf } from '../zod/node.ts'
import type { Received, Schema, Sent } from '../zod/schema.ts'
import type { Route } from './route.ts'

type Definition = { [Key in keyof Route]?: Route[Key] | undefined }

export type Overridden<Inherited, Own> = (keyof Inherited & keyof Own extends never
  ? Inherited
  : Omit<Inherited, keyof Own>) &
  Own

type Flat<Fields> = { [Key in keyof Fields]: Fields[Key] } & {}

type NotIn<Key, Own> = Lowercase<Key & string> extends Lowercase<keyof Own & string> ? never : Key

/** An inherited field gives way to one with the same name, which for headers is so in any letter case. */
type Kept<Inherited, Own, Part> = Part extends 'headers'
  ? { [Key in keyof Inherited as NotIn<Key, Own>]: Inherited[Key] }
  : Part extends 'params'
    ? Inherited
    : Omit<Inherited, keyof Own>

/** The fields of a group's schema and a route's. Its input is what a sender passes, so there is no need to look inside. */
export interface JoinedSchema<Inherited, Own, Part> {
  readonly _zod: {
    readonly def: { readonly type: 'joined' }
    input: Flat<Kept<Sent<Inherited>, Sent<Own>, Part> & Sent<Own>>
    output: Flat<Kept<Received<Inherited>, Received<Own>, Part> & Received<Own>>
  }
}

export type Joined<Inherited, Own, Part> = Inherited extends undefined
  ? Own
  : Own extends undefined
    ? Inherited
    : JoinedSchema<Inherited, Own, Part>

function joinSchemas(inherited: Schema | undefined, own: Schema | undefined, nameOf = (key: string) => key): unknown {
  // What is no schema is kept, for the check of the definition to name.
  if (!isSchema(inherited) || !isSchema(own)) return own === undefined || (inherited && isSchema(own)) ? inherited : own
  return joinObjects(nodeOf(inherited), nodeOf(own), nameOf)
}

/** `/` stands for the prefix itself. A path that lacks its first slash stays so, and is then named as a mistake. */
function joinPaths(prefix: Route['path'] = '', path: Route['path'] = ''): Route['path'] {
  if (path === '/' || path === '') return prefix || path
  const start = typeof prefix === 'string' ? prefix.replace(/\/$/, '') : prefix
  const join = (before: string, own: string) => (own.startsWith('/') ? before + own : own)
  if (typeof start === 'string' && typeof path === 'string') return join(start, path)
  const resolve = (part: Route['path'], params: never) => (typeof part === 'string' ? part : `${part(params)}`)
  return (params) => join(resolve(start, params), resolve(path, params))
}

/* @__NO_SIDE_EFFECTS__ */
export function inherit(shared: Definition, own: Definition): Definition {
  const joined = {
    path: joinPaths(shared.path, own.path),
    params: joinSchemas(shared.params, own.params),
    headers: joinSchemas(shared.headers, own.headers, (name) => name.toLowerCase()),
    cookies: joinSchemas(shared.cookies, own.cookies),
    responses: { ...shared.responses, ...own.responses },
    tags: (shared.tags ?? own.tags) && [...new Set([...(shared.tags ?? []), ...(own.tags ?? [])])],
    meta: (shared.meta ?? own.meta) && { ...shared.meta, ...own.meta },
  }
  // A key that is given as `undefined` must not take away what the group says, least of all its security.
  const entries = [shared, own, joined].flatMap(Object.entries).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries)
}
