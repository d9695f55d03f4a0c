import { type BodyKind, kindsIn } from '../bodies/body-kind.ts'
import type { Place } from '../wire/rule.ts'
import { type Node, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import type { Route } from './route.ts'

/** The wire form of each part of a request, other than the body. */
export const PLACES = { params: 'params', query: 'query', headers: 'headers', cookies: 'query' } as const

export const PARTS = Object.keys(PLACES) as (keyof typeof PLACES)[]

export interface RouteSchema {
  schema: Node
  /** Such as `responses.200.headers`. */
  field: string
  place: Place
  isRequest: boolean
}

type Message = { body: BodyKind | undefined; headers?: Schema | undefined }

/** Every schema that a prepared route declares. */
export function schemasOf(prepared: Message & { route: Route; responses: Record<string, Message> }): RouteSchema[] {
  const found: RouteSchema[] = []
  function add(schema: Schema | undefined, field: string, place: Place): void {
    if (schema) found.push({ schema: nodeOf(schema), field, place, isRequest: !field.startsWith('responses') })
  }
  function addMessage({ body, headers }: Message, field: string): void {
    for (const { schema, place, items } of kindsIn(body)) {
      add(schema, field, place)
      for (const name in items) add(items[name], `${field}.${name}`, place)
    }
    add(headers, `${field}.headers`, 'headers')
  }
  for (const part of PARTS) add(prepared.route[part], part, PLACES[part])
  addMessage(prepared, 'body')
  for (const status in prepared.responses) addMessage(prepared.responses[status] as Message, `responses.${status}`)
  return found
}
