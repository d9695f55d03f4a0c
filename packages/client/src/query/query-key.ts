import type { Route } from '@routelock/contracts'
import { type CallerRoute, readsOf } from '@routelock/contracts/internal-http'
import type { Caller, Origin } from '../call/create-client.ts'
import type { CallOptions } from '../call/options.ts'
import { type Fields, keyOfInstance, keyOfOptions, withoutSecrets } from './key-secrets.ts'
import type { DataOptions } from './query-data.ts'
import { writtenInput } from './written-input.ts'

type Named = Pick<Caller<never>, 'keys' | 'baseUrl'>

const originOf = (caller: Named) => (caller as Caller<Route>)['~origin'] as Origin

const prefixOf = (caller: Named, depth = 0) => [
  originOf(caller).cacheKey ?? caller.baseUrl,
  ...caller.keys.slice(0, caller.keys.length - depth),
]

const readings = new WeakMap<Route, string>()

/** Two clients may give one name to different routes. A narrowed route adds a field, so the whole one's key matches it. */
function addressOf(caller: Named): Fields {
  const wire = originOf(caller).findWire()
  const { route, template } = wire
  const prepared = wire.prepared as CallerRoute
  if (!readings.has(route)) readings.set(route, readsOf(prepared.declared ? prepared.route : route))
  const [$reads, $narrowed] = (readings.get(route) as string).split(' ')
  const $route = `${route.method} ${template}${prepared.route.pathSuffix ?? ''}`
  return { $route, ...($reads && { $reads }), ...($narrowed && { $narrowed }) }
}

function requestOf(caller: Named, input: unknown): { parts: Fields; isInvalid: boolean } {
  const { findWire, defaults } = originOf(caller)
  const { parts, isInvalid } = writtenInput(findWire(), input ?? {}, defaults.instanceHeaders)
  return { parts: withoutSecrets(parts, (caller as Caller<Route>).route), isInvalid }
}

function identityOf(caller: Named): { $as?: object[] } {
  const { http, cacheKey, defaults } = originOf(caller)
  const digests = cacheKey === undefined ? keyOfInstance(http, caller.baseUrl, defaults.instanceHeaders) : []
  return digests.length ? { $as: digests } : {}
}

/**
 * The parts go from the general to the particular, so each prefix of a key stands for a group of calls. A query with a
 * wrong input must fail, and not find another's entry. A filter may well give only some of the input.
 */
export function keyOfCall(caller: Named, input: unknown, options?: object, isFilter = false): readonly unknown[] {
  // TanStack's `skipToken` is a symbol.
  if (typeof input === 'symbol') return [...prefixOf(caller), addressOf(caller), 'skipped']
  const { parts, isInvalid } = requestOf(caller, input)
  const call = { ...addressOf(caller), ...parts, ...identityOf(caller) }
  const shape = (options as DataOptions | undefined)?.withHeaders ? ['with headers'] : []
  return [...prefixOf(caller), call, ...keyOfOptions(options), ...shape, ...(isInvalid && !isFilter ? ['invalid'] : [])]
}

/**
 * The key of a route has two uses. As a filter, which TanStack matches by its enumerable fields, it stands for every
 * caller's calls. As a name, which TanStack hashes first, it is this caller's call with no input. So the caller's fields
 * are hidden until the key is hashed, and what a cache holds is plain data.
 */
function keyOfRoute(caller: Named): readonly unknown[] {
  const key = keyOfCall(caller, {}, undefined, true)
  const [call, address] = [key.at(-1) as Fields, addressOf(caller)]
  const own = Object.keys(call).filter((name) => !(name in address))
  function show(enumerable: boolean): void {
    for (const name of own) Reflect.defineProperty(call, name, { enumerable })
  }
  function toJSON(): Fields {
    show(true)
    Reflect.deleteProperty(call, 'toJSON')
    return { ...call, ...Object.fromEntries(own.map((name) => [name, call[name]])) }
  }
  show(false)
  if (own.length) Object.defineProperty(call, 'toJSON', { value: toJSON, configurable: true })
  return key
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
  if (input !== undefined) return keyOfCall(target as Named, input, options, true)
  let member: unknown = target
  let depth = 0
  for (; typeof member === 'object' && member; depth++) member = Object.values(member)[0]
  if (!Object(member).keys) throw new TypeError('queryKey takes a client from createClient, or a group or route of one')
  if (depth) return prefixOf(member as Named, depth)
  return options ? keyOfCall(member as Named, {}, options, true) : keyOfRoute(member as Named)
}
