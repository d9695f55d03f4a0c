// Looks into the objects of a contracts module without running any of their code.
import { types } from 'node:util'

/** How bundlers and `tsc` hand an export on. */
const REEXPORT = /^(\(\)\s*=>\s*|function\s*\(\)\s*\{\s*return\s+)[\w$]+(\.[\w$]+|\[[\w$]+\])?;?\s*\}?$/

/** The value of an own property. For a getter, that is the function itself. */
export function memberOf(object: object, key: PropertyKey): { value: unknown; isGetter: boolean } {
  const { value, get } = Object.getOwnPropertyDescriptor(object, key) ?? {}
  if (!get) return { value, isGetter: false }
  const isReexport = REEXPORT.test(Function.prototype.toString.call(get))
  return isReexport ? { value: get.call(object), isGetter: false } : { value: get, isGetter: true }
}

/** An object literal or a module. */
export const isNamespace = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  !!value &&
  !types.isProxy(value) &&
  !('_zod' in value) &&
  [null, Object.prototype].includes(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}))

/** A module's exports without their getters and proxies, so that looking for routes runs nothing. */
export function withoutCode(exported: unknown, copies: Map<unknown, object> = new Map()): unknown {
  if (types.isProxy(exported)) return
  if (typeof exported !== 'object' || !exported || Array.isArray(exported) || ArrayBuffer.isView(exported))
    return exported
  if (['_zod', '~route', '~webhook', '~shared'].some((key) => key in exported)) return exported
  if (copies.has(exported)) return copies.get(exported)
  const copy = Object.create(null)
  copies.set(exported, copy)
  for (const key of Object.keys(exported)) {
    const { value, isGetter } = memberOf(exported, key)
    if (!isGetter) copy[key] = withoutCode(value, copies)
  }
  return copy
}
