import { MaxPartsExceededError, MultipartParser, type MultipartPart } from '@remix-run/multipart-parser'
import { breach, charsetOf, decodeText, essenceOf, issuesOf, readDisposition } from '@routelock/contracts/internal'
import { bodyChunks } from './body-bytes.ts'
import type { Incoming } from './incoming.ts'
import type { Limits } from './limits.ts'
import { Refusal } from './refusal.ts'

export type Field = [name: string, value: string | File]

/** Browsers escape these three characters in a name, and nothing else. */
const unquote = (name: string) => name.replace(/%(22|0D|0A)/g, decodeURIComponent)

/** The fields of a multipart body, or `undefined` if the body is empty. */
export async function readMultipart(incoming: Incoming, limits: Limits): Promise<Field[] | undefined> {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(incoming.header('content-type') ?? '') ?? []
  const boundary = quoted ?? bare
  if (!boundary) throw breach('headers', 'The content type has no boundary', ['content-type'])
  const parser = new MultipartParser(boundary, {
    maxParts: limits.fields,
    maxFileSize: Infinity,
    maxTotalSize: Infinity,
  })
  const fields: Field[] = []
  let empty = true
  let textSize = 0
  try {
    for await (const chunk of bodyChunks(incoming, limits.upload)) {
      empty &&= !chunk.length
      for (const part of parser.write(chunk)) {
        const field = toField(part)
        if (typeof field[1] === 'string') textSize += part.size
        if (textSize > limits.body) throw new Refusal(413, `The text fields are larger than ${limits.body} bytes`)
        fields.push(field)
      }
    }
    if (empty) return
    parser.finish()
  } catch (thrown) {
    if (thrown instanceof MaxPartsExceededError) throw breach('body', `There are more than ${limits.fields} fields`)
    if (thrown instanceof Refusal || issuesOf(thrown)) throw thrown
    throw breach('body', `The body is not valid multipart: ${(thrown as Error).message}`)
  }
  return fields
}

function toField(part: MultipartPart): Field {
  const { name, filename } = readDisposition(part.headers['content-disposition'])
  const type = part.headers['content-type']
  if (name === undefined) throw breach('body', 'A part has no name')
  const value =
    filename === undefined
      ? decodeText(part.bytes, charsetOf(type), 'body', !charsetOf(type))
      : new File(part.content as BlobPart[], unquote(filename), { type: essenceOf(type) })
  return [unquote(name), value]
}
