// The parts of a route by the names that they have in a report, which are also those of a recorded mark.
import { itemPart } from '../compare/routes/route-findings.ts'

/** One media type of a body, as contracts or a document have it. */
interface Content<Schema> {
  schema?: Schema | undefined
  items?: Readonly<Record<string, Schema>> | undefined
}

interface Parts<Schema, Media> {
  params: Schema | undefined
  query: Schema | undefined
  headers: Schema | undefined
  cookies: Schema | undefined
  body: Media[]
  responses: [status: string, headers: Schema | undefined, body: Media[]][]
}

export interface NamedPart<Schema, Media> {
  part: string
  schema: Schema
  /** Set for a body, or the item of a stream. */
  media: Media | undefined
}

export function namedParts<Schema, Media extends Content<Schema>>({
  params,
  query,
  headers,
  cookies,
  body,
  responses,
}: Parts<Schema, Media>): NamedPart<Schema, Media>[] {
  const named = (part: string, schema: Schema | undefined, media?: Media) => (schema ? [{ part, schema, media }] : [])
  const inBody = (part: string, content: Media[]) =>
    content.flatMap((media) => [
      ...named(part, media.schema, media),
      ...Object.entries(media.items ?? {}).flatMap(([name, item]) => named(itemPart(part, name), item, media)),
    ])
  return [
    ...named('params', params),
    ...named('query', query),
    ...named('request headers', headers),
    ...named('cookies', cookies),
    ...inBody('request body', body),
    ...responses.flatMap(([status, own, content]) => [
      ...named(`${status} response headers`, own),
      ...inBody(`${status} response body`, content),
    ]),
  ]
}
