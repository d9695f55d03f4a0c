// Puts together what `parts.ts` took apart. Published packages call this, so its arguments are kept for good.
import { globalRegistry } from 'zod/v4/core'
import { isPlainObject } from '../plain-data.ts'
import { rebuild } from './build.ts'
import { dropping } from './copies.ts'
import { type Def, defOf, type Node } from './node.ts'

/** What a schema or a check has besides its definition. */
interface Extras {
  /** A default, or the function that gives one. */
  fallback?: unknown
  /** These two are passed in, so that a bundle does without the one that it does not use. */
  extensible?(closed: unknown): Node
  asJson?(node: Node): Node
  drops?: boolean
  check?: unknown
  idle?: unknown
  Class?: unknown
  refines?: Node
  /** It has the definition of this schema. */
  original?: Node
  metadata?: object
}

type Constructor = new (def: Def) => Node

/** As in zod, each parse gets a shallow copy of a default. */
function fresh(value: unknown): unknown {
  if (value instanceof Map) return new Map(value)
  if (value instanceof Set) return new Set(value)
  return Array.isArray(value) ? [...value] : isPlainObject(value) ? { ...value } : value
}

function construct(Type: Constructor | undefined, def: Def, extras: Extras): Node {
  const { fallback, extensible, asJson, drops, original } = extras
  if (original) return new (original._zod.constr as Constructor)(defOf(original))
  if (!Type) return { _zod: { def, onattach: [] } } as never
  if ('fallback' in extras)
    Object.defineProperty(def, 'defaultValue', {
      // The drift check finds a default by the `typeof` in its getter.
      get: () => (typeof fallback === 'function' ? fallback() : fresh(fallback)),
      enumerable: true,
      configurable: true,
    })
  const plain = extensible ? rebuild(extensible(def.innerType), def) : new Type(def)
  const node = drops ? dropping(plain) : plain
  return asJson ? asJson(node) : node
}

/** A schema or a check, from one of zod's constructors and a definition. */
export function fromParts(Type: unknown, def: object, extras: object = {}): unknown {
  const { check, idle, Class, refines, original, metadata }: Extras = extras
  const node = construct(Type as Constructor | undefined, def as Def, extras)
  const parent = original ?? refines
  Object.assign(node._zod, check && { check }, idle && { idle }, parent && { parent })
  if (Class) node._zod.bag.Class = Class
  if (metadata) globalRegistry.add(node as never, metadata as never)
  return node
}
