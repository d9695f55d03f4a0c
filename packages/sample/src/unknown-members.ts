// Members that no version of an extensible schema has, for trying out a receiver.
import type { Json } from '@routelock/openapi/internal-json-schema'

export const UNKNOWN_TEXT = 'unknown_member'
export const UNKNOWN_NUMBER = 2_147_483_647

/** The JSON of an unknown member, made from that of a known one. */
export function unknownLike(known: unknown, extensible: true | string): Json {
  const tag = extensible === true ? known : Object(known)[extensible]
  const unknown = typeof tag === 'number' ? UNKNOWN_NUMBER : UNKNOWN_TEXT
  return extensible === true ? unknown : { [extensible]: unknown }
}
