// A client's own view of a route: only the fields of its responses that the client reads.
import type { BodyKind, OpenedBody } from '../bodies/body-kind.ts'
import { bodyKindOf, json } from '../bodies/json.ts'
import { ndjson } from '../bodies/ndjson.ts'
import { rebuild, rewrap } from '../zod/build.ts'
import { defOf, type Node, nodeOf, unwrap } from '../zod/node.ts'
import type { UnknownValue } from '../zod/open-types.ts'
import type { Schema } from '../zod/schema.ts'
import { mayHoldKeys } from '../zod/structure.ts'
import type { Overridden } from './inherit.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'
import type { ReceivedBody, SentBody } from './route-values.ts'

type Indivisible = string | number | bigint | boolean | null | undefined | Date | Blob
type ItemsOf<Value> = Value extends Indivisible
  ? never
  : Value extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? ItemsOf<Item>
    : Value
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never
type FieldOf<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never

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

interface Mask {
  [key: string]: true | Mask | undefined
}

function narrowObject(node: Node, mask: Mask, path: string, tags: string[]): Node {
  const fields = Object.entries(defOf(node).shape ?? {}).flatMap(([key, field]) => {
    const own = tags.includes(key) || (Object.hasOwn(mask, key) && mask[key])
    return own ? [[key, own === true ? field : narrowSchema(field, own, `${path}.${key}`)]] : []
  })
  return rebuild(node, { shape: Object.fromEntries(fields), catchall: undefined, checks: [] })
}

/** Checks on a whole object or list go too, since they may read what is left out. A union keeps its tag. */
function narrowMembers(node: Node, mask: Mask, path: string, tags: string[], found: Set<string>): Node {
  const { shape, element, options, discriminator, left, right, type } = defOf(node)
  const inside = (member: Node, own = tags) => narrowMembers(member, mask, path, own, found)
  const inner = unwrap(node)
  for (const key of Object.keys(shape ?? {})) found.add(key)
  if (shape) return narrowObject(node, mask, path, tags)
  if (element) return rebuild(node, { element: inside(element, []), checks: [] })
  if (inner) return rewrap(rebuild(node, { checks: [] }), inside(inner))
  if (left && right) return rebuild(node, { left: inside(left), right: inside(right), checks: [] })
  if (type === 'pipe' || type === 'record' || type === 'tuple')
    throw new Error(`narrow() cannot look inside ${path}, which is a ${type}. Keep it whole.`)
  if (!options) return node
  const members = options.map((option) => inside(option, discriminator === undefined ? tags : [...tags, discriminator]))
  // With fewer fields, an earlier member could take a later one's values.
  if (discriminator === undefined && options.filter(mayHoldKeys).length > 1)
    throw new Error(`narrow() cannot look inside ${path}, which is a union with no discriminator. Keep it whole.`)
  return rebuild(node, { options: members, checks: [] })
}

function narrowSchema(schema: Schema, mask: Mask, path: string): Node {
  const found = new Set<string>()
  const narrowed = narrowMembers(nodeOf(schema), mask, path, [], found)
  const missing = Object.keys(mask).find((key) => !found.has(key))
  if (missing !== undefined) throw new Error(`narrow() finds no field ${path}.${missing}`)
  return narrowed
}

function narrowResponse(declared: Route['responses'][number] | undefined, mask: Mask, path: string): unknown {
  if (declared && '~response' in declared) return { ...declared, body: narrowResponse(declared.body, mask, path) }
  const { kind, schema, items, contentType }: Partial<BodyKind> = declared ? bodyKindOf(declared) : {}
  if (kind === 'ndjson') return ndjson(narrowSchema(items?.item as Schema, mask, path))
  if (kind === 'json') return json(narrowSchema(schema as Schema, mask, path), { contentType: contentType as string })
  throw new Error(`narrow() needs a JSON or NDJSON body in ${path}`)
}

/**
 * A route whose responses have only the fields that a client reads. No other field can then break it.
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
export function narrow(route: Route, masks: object): unknown {
  const narrowed = Object.entries(masks).map(([status, mask]) => [
    status,
    narrowResponse(route.responses[status as never], mask, `responses.${status}`),
  ])
  return { ...route, responses: { ...route.responses, ...Object.fromEntries(narrowed) } }
}
