// Copies that take the place of a declared schema, and so keep its name and its metadata.
import { $ZodNever, globalRegistry } from 'zod/v4/core'
import { keepingParser, rebuild, standIn } from './build.ts'
import { type Check, checksOf, type Def, defOf, type Node } from './node.ts'
import { runOn } from './run.ts'

/** A copy with more in its definition, as `.refine()` makes. A shape is shared, so that its getters run only once. */
export function extendDefinition(node: Node, fields: Partial<Def>): Node {
  const shape = { get: () => defOf(node).shape, enumerable: true, configurable: true }
  const copy = rebuild(node, 'shape' in defOf(node) ? Object.defineProperty(fields, 'shape', shape) : fields)
  Object.assign(copy._zod.bag, node._zod.bag)
  copy._zod.parent = node
  return copy
}

/** The declared schema whose place a copy has taken. */
export const declaredAs = (copy: Node): Node | undefined => copy._zod.declared

/** Gives `content` the place of `declared`, as `.describe()` would with that one's metadata. */
export function inPlaceOf(declared: Node, content: Node, withMetadata = true): Node {
  const copy = new (content._zod.constr as new (def: Def) => Node)(defOf(content))
  Object.assign(copy._zod.bag, content._zod.bag)
  Object.assign(copy._zod, { parent: content, declared })
  const { id: _, ...metadata } = (withMetadata && globalRegistry.get(declared as never)) || {}
  if (Object.keys(metadata).length) globalRegistry.add(copy as never, metadata)
  return copy
}

/** An optional schema that takes any value, and gives none. `model` is an optional of the wanted flavour of zod. */
export const dropping = (model: Node): Node =>
  keepingParser(
    model,
    { type: 'optional', innerType: new $ZodNever({ type: 'never' }) as never },
    () => (payload) => Object.assign(payload, { value: undefined }),
  )

/** Only `keepingParser` gives an optional schema a constructor that is not zod's. */
export const isDropping = ({ _zod: { def, constr } }: Node): boolean =>
  def.type === 'optional' && !('init' in Object(constr))

/** A schema's checks, where those that run code do nothing. They can still be described. */
export const withIdleCode = (node: Node): Check[] | undefined =>
  defOf(node).checks?.map((check, index) =>
    /^(custom|overwrite|propert)/.test(checksOf(node)[index]?.check as string)
      ? { _zod: { def: { ...check._zod.def, when: () => false }, onattach: [], check() {}, idle: check } }
      : check,
  )

/** As a field, zod runs it even if its key is absent, and keeps what it gives. An `optional` around it still skips it. */
export function seeingAbsence(node: Node): Node {
  const { type, in: first, transform, out } = defOf(node)
  const def = { type, in: first, transform, out } as Def
  const copy = standIn(
    () => node,
    (payload, run) => runOn(node, payload, run),
    def,
  )
  const optin = copy._zod.optin && 'optional'
  Object.defineProperties(copy._zod, { optin: { value: optin }, optout: { value: undefined } })
  return copy
}

/** Whether `pick`, `omit` or `partial` has made an object, or one that it extends. Only they leave an empty list of checks. */
export function isReduced(object: Node): boolean {
  const { def, parent } = object._zod
  const isMerged = !!Object.getOwnPropertyDescriptor(def, 'catchall')?.get
  return (def.checks?.length === 0 && !isMerged) || (!!parent && isReduced(parent))
}
