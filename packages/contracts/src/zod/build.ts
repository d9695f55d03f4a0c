// Making schemas out of others. Each has a definition that tells `z.compile` the truth, or is `OPAQUE` to it.
// zod's `util` is left alone here: importing any of it puts all of it into a zod/mini bundle.

import { $ZodIntersection, $ZodLazy, $ZodObject, $ZodOptional, $ZodPrefault, $ZodUnion, $ZodUnknown } from 'zod/v4/core'
import { andThen } from '../maybe-promise.ts'
import { type Def, defOf, type Node, type Parser, type Step } from './node.ts'
import { refusedKeys, runOn } from './run.ts'

/** zod neither compiles such a schema nor looks inside it. It only runs it. */
export const OPAQUE = { type: 'custom' }

/** Builds one of zod's schemas from nodes, which its constructor types do not know. `parse` replaces its own. */
function create(Type: unknown, def: Def, parse?: Parser): Node {
  const node = new (Type as new (def: Def) => Node)(def)
  if (parse) node._zod.parse = parse
  // With checks, `run` looks `parse` up each time. Without, it is a copy.
  if (parse && !def.checks?.length) node._zod.run = parse
  return node
}

/** A copy of a schema with some fields of its definition replaced. Getters stay getters, so defaults stay fresh. */
export function rebuild(node: Node, changes: Partial<Def>, parse?: Parser): Node {
  const fields = { ...Object.getOwnPropertyDescriptors(defOf(node)), ...Object.getOwnPropertyDescriptors(changes) }
  return create(node._zod.constr, Object.defineProperties({} as Def, fields), parse)
}

/** Whether a schema is the other, or a copy that `rebuild` made of it. */
export const isCopyOf = (node: Node, original: Node): boolean => node._zod.constr === original._zod.constr

/** A copy of a wrapper, such as `optional` or `lazy`, around another schema. */
export const rewrap = (wrapper: Node, inner: Node): Node =>
  rebuild(wrapper, defOf(wrapper).innerType ? { innerType: inner } : { getter: () => inner, _cachedInner: inner })

/** A schema without the checks of some kinds, or the same one if it has none of them. */
export function withoutChecks(node: Node, kinds: RegExp): Node {
  const { checks = [] } = defOf(node)
  const kept = checks.filter(({ _zod }) => !kinds.test(_zod.def.check))
  if (kept.length === checks.length) return node
  const copy = rebuild(node, { checks: kept })
  // `typeOf` knows a copy of `z.instanceof(Date)` only by its parent.
  copy._zod.parent = node
  return copy
}

/** Two objects become the one that would have been written out. Anything else has to pass both schemas. */
export function joinObjects(first: Node, second: Node, nameOf: (key: string) => string): Node {
  const [outer, inner] = [defOf(first), defOf(second)]
  if (!outer.shape || !inner.shape || outer.marks || inner.marks)
    return create($ZodIntersection, { type: 'intersection', left: first, right: second })
  const ownNames = Object.keys(inner.shape).map(nameOf)
  const kept = Object.entries(outer.shape).filter(([key]) => !ownNames.includes(nameOf(key)))
  return rebuild(second, {
    shape: { ...Object.fromEntries(kept), ...inner.shape },
    catchall: inner.catchall ?? outer.catchall,
    checks: [...(outer.checks ?? []), ...(inner.checks ?? [])],
  })
}

export const anything: Node = /* @__PURE__ */ create($ZodUnknown, { type: 'unknown' })

export const optional = (innerType: Node): Node => create($ZodOptional, { type: 'optional', innerType })

export const lazy = (getter: () => Node): Node => create($ZodLazy, { type: 'lazy', getter })

export const looseObject = (shape: Record<string, Node>, catchall: Node, checks: Def['checks']): Node =>
  create($ZodObject, { type: 'object', shape, catchall, checks })

export const anyOf = (options: Node[]): Node => create($ZodUnion, { type: 'union', options })

/** Wraps a field so that an absent key is parsed as `undefined`, and not refused. */
export const undefinedIfAbsent = (innerType: Node): Node => create($ZodPrefault, { type: 'prefault', innerType })

/** A schema that runs `parse`. To the object or union around it, it has the optionality, values and tags of `model`. */
export function standIn(model: () => Node, parse: Parser, def: Def = OPAQUE): Node {
  const node = create($ZodLazy, { ...def, getter: model }, parse)
  Object.defineProperty(node._zod, 'values', { get: () => model()._zod.values })
  return node
}

/** Parses with `first`, applies `step`, then parses with `last`. */
export function chain(first: Node, step: Step, last: Node = anything, model: Node = first): Node {
  const parse: Parser = (payload, run) =>
    andThen(runOn(first, payload, run), (parsed) => {
      const { issues } = parsed
      const known = issues.length
      if (!issues.every(refusedKeys)) return parsed
      return andThen(step(parsed.value, parsed, run), (value) => {
        parsed.value = value
        return issues.length > known ? parsed : runOn(last, parsed, run)
      })
    })
  return standIn(() => model, parse, { type: 'pipe', in: first, transform: step, out: last })
}

/** Applies `step` to a value, then parses it. */
export const before = (step: Step, node: Node): Node => chain(anything, step, node, node)

/** zod/mini makes a promise of every transform once any code may be asynchronous, and a record's key cannot wait. */
export function promptTransform(node: Node): Node {
  if (node._zod.traits.has('ZodTransform')) return node
  return rebuild(node, {}, (payload) =>
    andThen(defOf(node).transform?.(payload.value, payload), (value) => Object.assign(payload, { value })),
  )
}

/** A schema with a parser of its own, which the copies that `.describe()` and `.refine()` make have too. */
export function keepingParser(model: Node, def: Def, parserFor: (def: Def) => Parser): Node {
  const node = create(model._zod.constr, def, parserFor(def))
  // zod copies a schema by calling this with `new`.
  node._zod.constr = function copy(changed: Def) {
    return keepingParser(model, changed, parserFor)
  }
  return node
}
