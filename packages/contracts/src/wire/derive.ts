import type { ParsePayload } from 'zod/v4/core'
import { andThen, anything, chain, type Def, lazy, type Node, optional, rebuild, refuse, union } from './node.ts'
import { scalarReaders, survivesJson, writeScalar } from './scalars.ts'
import { readList, readObject, writeList, writeObject } from './text-containers.ts'

/**
 * Where a value travels. `fields` is a query or form, and `multipart` adds files to that.
 * `value` is no wire at all: it is the decoded side of a codec.
 */
export type Place = 'json' | 'fields' | 'multipart' | 'params' | 'headers' | 'value'

/** Lets the server and the mocks adjust each derived schema, innermost first. */
export type Adapt = (derived: Node, declared: Node) => Node

export interface Derived {
  node: Node
  /** Whether it runs user code that may return a promise. */
  async: boolean
}

const CHILDREN = ['element', 'rest', 'catchall', 'keyType', 'valueType', 'left', 'right', 'innerType'] as const

/**
 * Turns a declared schema into one that parses a sender's value into its wire form, or the wire
 * form into the receiver's value. Parts that need no conversion are shared with the declared schema.
 */
export function derive(root: Node, rootPlace: Place, rootSending: boolean, adapt?: Adapt): Derived {
  const memos: Record<string, Map<Node, Node | undefined>> = {}
  let async = false
  const run = (node: Node, value: unknown) => node._zod.run({ value, issues: [] }, { async })

  function walk(node: Node, place: Place, sending: boolean, path: string[]): Node {
    memos[place + sending] ??= new Map()
    const memo = memos[place + sending] as Map<Node, Node | undefined>
    // An entry without a value is still being derived, so the schema is recursive.
    if (memo.has(node)) return memo.get(node) ?? lazy(() => memo.get(node))
    memo.set(node, undefined)
    const converted = convert(node, place, sending, path)
    const derived = adapt?.(converted, node) ?? converted
    memo.set(node, derived)
    return derived
  }

  function convert(node: Node, place: Place, sending: boolean, path: string[]): Node {
    const { def, values, bag } = node._zod
    const { type, shape, options, checks = [] } = def
    const wire = place !== 'value'
    const text = wire && place !== 'json'
    const isList = def.element || def.items
    const child = (inner: Node, key?: string, innerPlace = place) =>
      walk(inner, innerPlace, sending, key ? [...path, key] : path)
    const hasCheck = (kind: RegExp) => checks.some((check) => kind.test(check._zod.def.check))
    const flat = place === 'params' || place === 'headers'

    if (
      wire &&
      (/^(map|set|symbol|nan|function|promise|success)$/.test(type) ||
        bag.Class ||
        (type === 'file' && place !== 'multipart') ||
        (flat && path.length > (isList ? 1 : 0) && (isList || shape || def.keyType)))
    )
      throw new Error(`${['', ...path].join('.')} (${type}) has no wire form here`)
    async ||= /pipe|transform|custom/.test(type) || hasCheck(/custom|propert/)

    const changes: Partial<Def> = {}
    let changed = false
    const track = (inner: Node, derived: Node) => {
      changed ||= inner !== derived
      return derived
    }
    for (const key of CHILDREN) {
      const inner = def[key]
      if (!inner) continue
      const member = key === 'innerType' || def.left ? undefined : '*'
      // zod reads numeric keys by itself, so keys are never converted to text.
      changes[key] = track(
        inner,
        child(def.left ? widen(inner, def) : inner, member, key === 'keyType' && wire ? 'json' : place),
      )
    }
    if (shape)
      changes.shape = Object.fromEntries(
        Object.entries(shape).map(([key, field]) => [
          key,
          // Cookies hold commas, so they are repeated and not joined.
          track(field, child(field, key, place === 'headers' && /^set-cookie$/i.test(key) ? 'fields' : place)),
        ]),
      )
    if (def.items) changes.items = def.items.map((item, index) => track(item, child(item, `${index}`)))
    if (options) changes.options = options.map((option) => track(option, child(option)))
    if (type === 'lazy') {
      const inner = track(node._zod.innerType as Node, child(node._zod.innerType as Node))
      Object.assign(changes, { getter: () => inner, _cachedInner: inner })
    }
    if (text && def.coerce && !sending) {
      changed = true
      changes.coerce = false
    }

    // What replaces the schema outright, and whether only the receiver can tell if a value is valid.
    let replacement: Node | undefined
    let receiverDecides = false
    if (def.in && def.out) {
      const preprocess = def.in._zod.def.type === 'transform'
      const { transform } = def.out._zod.def
      if (!sending) {
        const side = preprocess ? 'out' : 'in'
        changes[side] = track(def[side] as Node, child(def[side] as Node))
      } else if (def.reverseTransform)
        replacement = chain(child(def.out, undefined, 'value'), def.reverseTransform, child(def.in))
      else {
        replacement = preprocess ? union([child(anything), child(def.out)]) : child(def.in)
        // A transform that takes no context cannot report an issue, so the sender need not run it.
        receiverDecides = preprocess || !transform || transform.length > 1 || !!def.out._zod.def.out
      }
    } else if (sending) {
      if (type === 'transform') replacement = child(anything)
      if (/default|prefault/.test(type)) replacement = optional(changes.innerType as Node)
      if (/catch|readonly/.test(type)) replacement = changes.innerType
      if (options && changed && wire && !def.discriminator)
        changes.options = changes.options?.map((option, index) =>
          index
            ? unmistakable(option, union(options.slice(0, index).map((earlier) => walk(earlier, place, false, path))))
            : option,
        )
    } else if (
      def.discriminator &&
      (text || [...(node._zod.propValues?.[def.discriminator] ?? [])].some((tag) => typeof tag === 'bigint'))
    ) {
      // The tag has to be read before it can be looked up, so the options are tried in turn.
      replacement = union(changes.options as Node[], checks)
    }

    // Checks expect the receiver's value, and an overwrite must be applied only once.
    if (sending && (hasCheck(/overwrite/) || ((changed || replacement) && hasCheck(/^(?!.*length)/)))) {
      receiverDecides = changed = true
      changes.checks = []
    }
    let result = replacement ?? (changed ? rebuild(node, changes) : node)

    if (wire) {
      const listed = type === 'literal' || type === 'enum' ? [...(values ?? [])] : []
      const reader = listed.some((value) => writeScalar(value, text) !== value)
        ? (written: string) => listed.find((value) => writeScalar(value, text) === written)
        : (text || type === 'date' || type === 'bigint') && scalarReaders[type]
      const commas = !!def.commas || place === 'headers'
      if (sending) {
        const step = reader
          ? (value: unknown) => writeScalar(value, text)
          : /any|unknown|custom/.test(type)
            ? expecting((value) => (text ? value === undefined || typeof value === 'string' : survivesJson(value)))
            : text
              ? isList
                ? writeList(commas)
                : (shape || def.keyType) && writeObject(shape)
              : isList &&
                [def.element, def.rest, ...(def.items ?? [])].some((item) => item?._zod.optin) &&
                expecting((items) => !(items as unknown[]).includes(undefined))
        if (step) result = chain(result, step)
      } else {
        const step = reader
          ? (value: unknown) => (typeof value === 'string' ? (reader(value) ?? value) : value)
          : text && (isList ? readList(commas) : shape && readObject(shape))
        if (step) result = chain(anything, step, result)
      }
    }
    if (!receiverDecides) return result
    const receiver = wire ? walk(node, place, false, path) : node
    return chain(result, (value, payload) =>
      andThen(run(receiver, value), ({ issues }) => {
        for (const issue of issues) payload.issues.push(issue)
        return value
      }),
    )
  }

  /** Refuses a value whose wire form an earlier member of its union would claim. */
  function unmistakable(option: Node, earlier: Node): Node {
    const check = (payload: ParsePayload) =>
      andThen(run(earlier, payload.value), ({ issues }) => {
        if (!issues.length) refuse(payload, 'This value would be read as an earlier member of its union')
      })
    // As a check and not a step, it leaves the member standing as the union's closest match.
    return rebuild(
      chain(option, (value) => value),
      { checks: [{ _zod: { def: { check: 'custom' }, check, ...{ onattach: [] } } }] },
    )
  }

  const node = walk(root, rootPlace, rootSending, [])
  return { node, async }
}

const expecting = (survives: (value: unknown) => boolean) => (value: unknown, payload: ParsePayload) => {
  if (!survives(value)) refuse(payload, 'This value would not arrive as it is: give it a schema of its own')
  return value
}

/** A loose side of an intersection must convert the other side's fields too, or the two results cannot be merged. */
function widen(side: Node, { left, right }: Def): Node {
  const { shape, catchall } = side._zod.def
  return catchall?._zod.def.type === 'unknown'
    ? rebuild(side, { shape: { ...left?._zod.def.shape, ...right?._zod.def.shape, ...shape } })
    : side
}
