// What `narrow` does alike for a route that has its schemas and for a compiled one.
import { type BodyKind, kindsIn } from '../bodies/body-kind.ts'
import { mapBody } from '../bodies/map-body.ts'
import type { Schema } from '../zod/schema.ts'
import type { Route } from './route.ts'

export interface Mask {
  [key: string]: true | Mask | undefined
}

/** How masks apply to what a route has for schemas. */
export interface Masking {
  /** Gives `use` a function that applies one mask, and throws if nothing that it was given had a field that the mask names. */
  withMask<T>(mask: Mask, path: string, use: (apply: (schema: Schema) => Schema) => T): T
  anything: Schema
}

export const cannotEnter = (path: string, what: string): Error =>
  new Error(`narrow() cannot look inside ${path}, which is a ${what}. Keep it whole.`)

export function expectFields(mask: Mask, path: string, found: Set<string>, advice = ''): void {
  const missing = Object.keys(mask).find((key) => !found.has(key))
  if (missing !== undefined) throw new Error(`narrow() finds no field ${path}.${missing}${advice}`)
}

/** The caller of `sse` gets `{ event, id, data }`, and that of `media` gets `{ type, data }`. Only `data` has a schema. */
const ENVELOPES: Record<string, string[]> = { sse: ['event', 'id', 'data'], media: ['type', 'data'] }

export function narrowBody(
  body: BodyKind | undefined,
  mask: Mask,
  path: string,
  { withMask, anything }: Masking,
): BodyKind {
  if (!body || body.kind === 'text' || body.kind === 'binary')
    throw new Error(`narrow() needs a body with fields, such as a JSON or NDJSON body in ${path}`)
  const envelope = ENVELOPES[body.kind]
  if (!envelope) return withMask(mask, path, (apply) => mapBody(body, apply))
  expectFields(mask, path, new Set(envelope))
  if (mask.data === true) return body
  if (!mask.data) return body.kind === 'sse' ? mapBody(body, () => anything) : body
  if (kindsIn(body).some((member) => member !== body && member.kind === 'sse'))
    throw cannotEnter(path, 'media() with events')
  return withMask(mask.data, `${path}.data`, (apply) => mapBody(body, apply))
}

/** The fields that two masks both keep. */
function commonTo(earlier: true | Mask | undefined, later: true | Mask): true | Mask {
  if (later === true) return earlier ?? true
  const kept = Object.entries(later).flatMap(([key, own]) => (own ? [[key, commonTo(Object(earlier)[key], own)]] : []))
  return Object.fromEntries(kept.sort(([a], [b]) => (`${a}` < `${b}` ? -1 : 1)))
}

/** The masks of a route that is narrowed once more, in one spelling, for its query keys. */
export function masksOf(route: Route, masks: object): Mask {
  const { '~masks': earlier } = route as { '~masks'?: Mask }
  return commonTo(earlier, { ...earlier, ...masks }) as Mask
}
