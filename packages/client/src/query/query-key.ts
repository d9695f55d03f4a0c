import type { Route } from '@routelock/contracts'
import type { Caller } from '../call/create-client.ts'
import type { CallOptions } from '../call/options.ts'
import type { WretchInstance } from '../wretch/internals.ts'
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

/** The parts go from the general to the particular, so each prefix of a key stands for a group of calls. */
export function keyOfCall(caller: Named, input: unknown, options?: object): readonly unknown[] {
  const { baseUrl, keys, route, '~http': http } = caller as Caller<Route>
  // TanStack's `skipToken` is a symbol.
  if (typeof input === 'symbol') return [baseUrl, ...keys, 'skipped']
  const shown = withoutSecrets(plain(input ?? {}) as Record<string, unknown>, route)
  return [baseUrl, ...keys, shown, ...keyOfInstance(http as WretchInstance, baseUrl), ...keyOfOptions(options)]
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
  const { baseUrl, keys } = Object(member) as Partial<Named>
  if (!keys) throw new TypeError('queryKey takes a client from createClient, or a group or route of one')
  return [baseUrl, ...keys.slice(0, keys.length - depth)]
}
