import type { BodyKind } from './body-kind.ts'

/**
 * A `text`, `binary` or `media` body that a request may leave out. Other kinds take an optional schema.
 * @example body: optionalBody(binary({ contentType: 'image/*' }))
 */
export function optionalBody<Sent, Received>(
  kind: BodyKind<Sent, Received>,
): BodyKind<Sent | undefined, Received | undefined>
/* @__NO_SIDE_EFFECTS__ */
export function optionalBody(kind: BodyKind): BodyKind {
  return {
    ...kind,
    optional: true,
    check(field) {
      if (field !== 'body') throw new Error(`${field} cannot be optionalBody(), which is for requests`)
      if (!['text', 'binary', 'media'].includes(kind.kind))
        throw new Error('optionalBody() takes text(), binary() or media(). For other kinds, make the schema optional.')
      kind.check?.(field)
    },
    write: (value, toWire, request) => (value === undefined ? undefined : kind.write(value, toWire, request)),
  }
}
