import type { Route } from '@routelock/contracts'
import type { Caller, Origin } from '../call/create-client.ts'
import type { CallOptions } from '../call/options.ts'
import { keyOfInstance, keyOfOptions, withoutSecrets } from './key-secrets.ts'

type Named = Pick<Caller<never>, 'keys' | 'baseUrl'>

const identities = new WeakMap<object, string>()

/** TanStack hashes a key with `JSON.stringify`, which throws on a bigint and takes every `Map` for `{}`. */
function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: `${value}` }
  if (typeof value !== 'object' || !value) return value
  if (value instanceof Date) return { $date: value.toJSON() }
  if (Array.isArray(value)) return value.map(plain)
  if (value instanceof Map || value instanceof Set) return { $entries: [...value].map(plain) }
  if ('toJSON' in value && typeof value.toJSON === 'function') return { $json: plain(value.toJSON()) }
  const entries = Object.entries(value).filter(([, member]) => member !== undefined)
  const prototype = Object.getPrototypeOf(value)
  if (entries.length || !prototype || !Object.getPrototypeOf(prototype))
    return Object.fromEntries(entries.map(([key, member]) => [key, plain(member)]))
  // A file, say, shows nothing of its content, so it equals only itself.
  if (!identities.has(value)) identities.set(value, `${Math.random()}`)
  return { $object: identities.get(value) }
}

const originOf = (caller: Named) => (caller as Caller<Route>)['~origin'] as Origin

const prefixOf = (caller: Named, depth = 0) => [
  originOf(caller).cacheKey ?? caller.baseUrl,
  ...caller.keys.slice(0, caller.keys.length - depth),
]

/** Two clients may give one name to different routes. */
function addressOf(caller: Named): { $route: string } {
  const { route, template } = originOf(caller).findWire()
  return { $route: `${route.method} ${template}${route.pathSuffix ?? ''}` }
}

function identityOf(caller: Named): { $as?: object[] } {
  const { http, cacheKey } = originOf(caller)
  const digests = cacheKey === undefined ? keyOfInstance(http, caller.baseUrl) : []
  return digests.length ? { $as: digests } : {}
}

/** The parts go from the general to the particular, so each prefix of a key stands for a group of calls. */
export function keyOfCall(caller: Named, input: unknown, options?: object): readonly unknown[] {
  // TanStack's `skipToken` is a symbol.
  if (typeof input === 'symbol') return [...prefixOf(caller), addressOf(caller), 'skipped']
  const shown = withoutSecrets(plain(input ?? {}) as Record<string, unknown>, (caller as Caller<Route>).route)
  return [...prefixOf(caller), { ...addressOf(caller), ...shown, ...identityOf(caller) }, ...keyOfOptions(options)]
}

/**
 * TanStack finds an entry by a key's JSON, and matches a filter by its enumerable fields. So this one key names the entry
 * of this caller's call with no input, and as a filter matches every call to the route, whoever made it.
 */
function keyOfRoute(caller: Named): readonly unknown[] {
  const [address, { $as }] = [addressOf(caller), identityOf(caller)]
  const hidden: PropertyDescriptorMap = $as
    ? { $as: { value: $as }, toJSON: { value: () => ({ ...address, $as }) } }
    : {}
  return [...prefixOf(caller), Object.defineProperties(address, hidden)]
}

/**
 * The key of one call, of every call to a route, or of a group of routes or a whole client.
 * @example queryClient.invalidateQueries({ queryKey: queryKey(api.issues) })
 */
export function queryKey<Input>(
  caller: Named & ((input: Input, options?: never) => unknown),
  input: NoInfer<Input>,
  options?: CallOptions,
): readonly unknown[]
export function queryKey(routeOrGroup: object): readonly unknown[]
export function queryKey(target: object, input?: unknown, options?: CallOptions): readonly unknown[] {
  if (input !== undefined) return keyOfCall(target as Named, input, options)
  let member: unknown = target
  let depth = 0
  for (; typeof member === 'object' && member; depth++) member = Object.values(member)[0]
  if (!Object(member).keys) throw new TypeError('queryKey takes a client from createClient, or a group or route of one')
  return depth ? prefixOf(member as Named, depth) : keyOfRoute(member as Named)
}
