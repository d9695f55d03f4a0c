// Any value as data that JSON keeps whole. TanStack hashes a key with `JSON.stringify`, which throws on a bigint and takes
// every `Map` for `{}`.
import { digest } from './key-secrets.ts'

const identities = new WeakMap<object, string>()

/** A name that starts with `$` gains another, so that no value can pass for one of the tags below. */
const escaped = (name: string) => (name.startsWith('$') || name === '__proto__' ? `$${name}` : name)

/** An instance of any other class may hold what it does not show, so it equals only itself. `onOpaque` is told of each. */
export function keyData(value: unknown, onOpaque?: () => void): unknown {
  const inner = (member: unknown) => keyData(member, onOpaque)
  if (typeof value === 'bigint') return { $bigint: `${value}` }
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) return { $value: `${value}` }
  if (Object(value) !== value) return value === 0 ? 0 : value
  if (value instanceof Date) return { $date: Date.prototype.toJSON.call(value) }
  if (Array.isArray(value)) return Array.from(value, inner)
  if (value instanceof Map || value instanceof Set) return { $entries: [...value].map(inner) }
  if (value instanceof Uint8Array) return digest(value)
  if (value instanceof ArrayBuffer) return digest(new Uint8Array(value))

  const object = value as object
  const prototype = Object.getPrototypeOf(object)
  if ((!prototype || !Object.getPrototypeOf(prototype)) && !(Symbol.asyncIterator in object)) {
    const entries = Object.entries(object).filter(([, member]) => member !== undefined)
    return Object.fromEntries(entries.map(([name, member]) => [escaped(name), inner(member)]))
  }
  onOpaque?.()
  if (!identities.has(object)) identities.set(object, `${Math.random()}`)
  return { $object: identities.get(object) }
}
