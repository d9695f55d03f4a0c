// Some headers describe the body, so a sample cannot make them up.
import type { BodyKind, Schema } from '@routelock/contracts'
import type { Convert } from '@routelock/contracts/internal'

interface Download {
  data: Uint8Array
  type: string
}

/** A download is made as long as its `Content-Length` has to be, up to this. */
const LONGEST = 2 ** 24

/** The values that would be true of a body, the best first. `undefined` leaves a header out. */
function truthsAbout(kind: BodyKind | undefined, download: Download | undefined): Record<string, unknown[]> {
  const length = download?.data.length
  return {
    'content-length': length === undefined ? [] : [length, `${length}`, BigInt(length)],
    'content-type': kind
      ? [kind.kind === 'multipart' ? undefined : (download?.type ?? kind.contentType), undefined]
      : [],
    'content-encoding': [undefined, 'identity'],
    'transfer-encoding': [undefined, 'chunked'],
  }
}

/** Gives a sample's headers, made to agree with its body as far as their schema allows. A download may be resized. */
export async function trueHeaders(
  reply: { body?: unknown; headers: unknown },
  declared: { body: BodyKind | undefined; headers: Schema },
  toWire: Convert,
): Promise<unknown> {
  const member = declared.body?.members && (reply.body as { type: string; data: unknown })
  const kind = member ? declared.body?.members?.[member.type] : declared.body
  const download = kind?.kind === 'binary' ? ((member ? member.data : reply.body) as Download) : undefined
  const truths = new Map(Object.entries(truthsAbout(kind, download)))
  let headers = reply.headers as Record<string, unknown>

  async function fits(changed: object): Promise<boolean> {
    try {
      await toWire(declared.headers, 'headers', changed)
      return true
    } catch {
      return false
    }
  }

  for (const name of Object.keys(headers)) {
    for (const truth of truths.get(name.toLowerCase()) ?? []) {
      const changed = { ...headers, [name]: truth }
      if (!(await fits(changed))) continue
      headers = changed
      break
    }
    const length = name.toLowerCase() === 'content-length' ? Number(headers[name]) : Number.NaN
    if (download && length >= 0 && length <= LONGEST) {
      const { data } = download
      download.data = Uint8Array.from({ length }, (_, index) => data[index % data.length] as number)
    }
  }
  return headers
}
