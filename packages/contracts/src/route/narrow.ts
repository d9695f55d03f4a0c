// A client's own view of a route: only the fields of its responses that the client reads.

import type { BodyKind, OpenedBody } from '../bodies/body-kind.ts'
import { bodyKindOf } from '../bodies/json.ts'
import { narrowCompiled } from '../runtime/narrow.ts'
import { anything, rebuild } from '../zod/build.ts'
import { childrenOf, fieldsOf } from '../zod/children.ts'
import { kindOf } from '../zod/kinds.ts'
import { discriminatorOf, type Node, nodeOf, typeOf } from '../zod/node.ts'
import type { FieldOf, UnknownValue } from '../zod/open-types.ts'
import { mapChildren, rewriter } from '../zod/rewrite.ts'
import type { Schema } from '../zod/schema.ts'
import { alternativesOf, elementOf, mayHoldKeys } from '../zod/structure.ts'
import type { Overridden } from './inherit.ts'
import { cannotEnter, expectFields, type Mask, masksOf, narrowBody } from './masks.ts'
import { currentForm, prepareRoute } from './prepare.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'
import type { ReceivedBody, SentBody } from './route-values.ts'

type Indivisible = string | number | bigint | boolean | null | undefined | Date | Blob
/** `Outer` holds the lists that have been entered, so a list that contains itself ends the search. */
type ItemsOf<Value, Outer = never> = Value extends Indivisible | Outer
  ? never
  : Value extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? ItemsOf<Item, Outer | Value>
    : Value
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never

/** Which fields to keep. It looks through lists, streams, unions and `null`. */
export type FieldMask<Value> = [ItemsOf<Value>] extends [never]
  ? never
  : { [Key in KeysOfAny<ItemsOf<Value>>]?: true | FieldMask<FieldOf<ItemsOf<Value>, Key>> }

/** An unknown member of a union has none of the fields that a mask names. */
type UnknownOnly<Value> = { unknown: Record<string, unknown> } & {
  [Key in Exclude<keyof Value, 'unknown'>]?: UnknownValue<string | number>
}

/** A value with just the fields in a mask. */
export type Narrowed<Value, Mask> = Mask extends true
  ? Value
  : Value extends Indivisible | UnknownOnly<Value>
    ? Value
    : Value extends readonly (infer Item)[]
      ? Narrowed<Item, Mask>[]
      : Value extends AsyncIterable<infer Item>
        ? AsyncIterable<Narrowed<Item, Mask>>
        : Value extends Iterable<infer Item>
          ? Iterable<Narrowed<Item, Mask>>
          : {
              [Key in keyof Value as Key extends keyof Mask ? Key : never]: Narrowed<Value[Key], Mask[Key & keyof Mask]>
            }

type NarrowedBody<Declared, Mask, IsExtensible> = BodyKind<
  Narrowed<SentBody<Declared>, Mask>,
  Narrowed<ReceivedBody<Declared>, Mask>
> &
  (true extends IsExtensible ? { '~opened'?: { received: Narrowed<OpenedBody<Declared>, Mask> } } : unknown)

type NarrowedResponses<Answers, Masks, IsExtensible> = {
  [Status in keyof Masks & keyof Answers]: Answers[Status] extends ResponseWithHeaders<unknown, infer Headers>
    ? ResponseWithHeaders<NarrowedBody<Answers[Status], Masks[Status], IsExtensible>, Headers>
    : NarrowedBody<Answers[Status], Masks[Status], IsExtensible>
}

type MasksFor<Answers> = { [Status in keyof Answers]?: FieldMask<ReceivedBody<Answers[Status]>> }

/** A type argument may have more keys than its constraint, so a misspelt one has to be refused here. */
type Exact<Given, Allowed> = Given extends true
  ? Given
  : {
      [Key in keyof Given]: Key extends KeysOfAny<Allowed>
        ? Exact<Given[Key], FieldOf<Extract<Allowed, object>, Key>>
        : never
    }

function narrowObject(node: Node, mask: Mask, path: string, tags: string[]): Node {
  const fields = fieldsOf(node).flatMap(([key, field]) => {
    const own = tags.includes(key) || (Object.hasOwn(mask, key) && mask[key])
    return own ? [[key, own === true ? field : withMask(own, `${path}.${key}`, (apply) => apply(field))]] : []
  })
  return rebuild(node, { shape: Object.fromEntries(fields), catchall: undefined, checks: [] })
}

/** With fewer fields, an earlier member could take a later one's values. A list cannot take an object's. */
function hasRivals(union: Node): boolean {
  const holders = childrenOf(union).map(([option]) => alternativesOf(option).filter(mayHoldKeys))
  return [true, false].some(
    (isList) => holders.filter((own) => own.some((one) => !!elementOf(one) === isList)).length > 1,
  )
}

function withMask<T>(mask: Mask, path: string, use: (apply: (schema: Schema) => Node) => T): T {
  const found = new Set<string>()
  const rewriters = new Map<string, (node: Node) => Node>()

  function visit(node: Node, tags: string[]): Node {
    const rewrite = rewriters.get(`${tags}`) ?? rewriter((own) => narrowNode(own, tags))
    rewriters.set(`${tags}`, rewrite)
    return rewrite(node)
  }

  /** Checks on a whole object or list go too, since they may read what is left out. A union keeps its tag. */
  function narrowNode(node: Node, tags: string[]): Node {
    const [kind, type, tag] = [kindOf(node), typeOf(node), discriminatorOf(node)]
    for (const [key] of fieldsOf(node)) found.add(key)
    if (kind === 'object') return narrowObject(node, mask, path, tags)
    if (type === 'pipe' || type === 'record' || type === 'tuple') throw cannotEnter(path, type)
    if (kind === 'union' && hasRivals(node)) throw cannotEnter(path, 'union with no discriminator')
    const kept = kind === 'array' ? [] : [...new Set(tag === undefined ? tags : [...tags, tag])]
    const narrowed = mapChildren(node, (child) => visit(child, kept))
    return childrenOf(node).length ? rebuild(narrowed, { checks: [] }) : node
  }

  const result = use((schema) => visit(nodeOf(schema), []))
  expectFields(mask, path, found)
  return result
}

function narrowResponse(declared: Route['responses'][number] | undefined, mask: Mask, path: string): unknown {
  if (declared && '~response' in declared) return { ...declared, body: narrowResponse(declared.body, mask, path) }
  return narrowBody(declared ? bodyKindOf(declared) : undefined, mask, path, { withMask, anything })
}

/**
 * A route whose responses have only the fields that a client reads. No other field can then break it.
 * It takes a compiled route too, for which a browser has a smaller `narrow` in `@routelock/client/compiled`.
 * @example export const listTitles = narrow(listIssues, { 200: { items: { id: true, title: true } } })
 */
export function narrow<R extends Route, const Masks extends MasksFor<R['responses']>>(
  route: R,
  masks: Masks & NoInfer<Exact<Masks, MasksFor<R['responses']>>>,
): NoInfer<
  Route<
    R['params'],
    R['query'],
    R['headers'],
    R['body'],
    Overridden<R['responses'], NarrowedResponses<R['responses'], Masks, R['extensible']>>,
    R['path'],
    R['cookies'],
    NonNullable<R['security']>,
    NonNullable<R['extensible']>
  >
>
/* @__NO_SIDE_EFFECTS__ */
export function narrow(declared: Route, masks: object): unknown {
  if ('~wire' in declared) return narrowCompiled(declared, masks)
  const { route } = currentForm(prepareRoute(declared))
  const narrowed = Object.entries(masks).map(([status, mask]) => [
    status,
    narrowResponse(route.responses[status as never], mask, `responses.${status}`),
  ])
  const responses = { ...route.responses, ...Object.fromEntries(narrowed) }
  // A query key tells by `~whole` that two routes are views of one.
  return {
    '~whole': route.responses,
    ...route,
    ...(declared.until && { until: declared.until }),
    responses,
    '~masks': masksOf(declared, masks),
  }
}
