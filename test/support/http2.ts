// Node's `fetch` speaks HTTP/2 only over TLS, so these stand in for it.
import { connect, constants } from 'node:http2'
import { Readable } from 'node:stream'
import { onTestFinished } from 'vitest'

const sessions = new Map()

export function servesHttp2(origin) {
  sessions.set(origin, undefined)
  onTestFinished(() => {
    sessions.get(origin)?.destroy()
    sessions.delete(origin)
  })
  return origin
}

export const isHttp2 = (url) => sessions.has(new URL(url).origin)

export function http2Stream(url, headers, options) {
  const { origin } = new URL(url)
  const last = sessions.get(origin)
  if (!last || last.destroyed || last.closed)
    sessions.set(
      origin,
      connect(origin, { maxSessionMemory: 1000 }).on('error', () => {}),
    )
  return sessions.get(origin).request(headers, options)
}

/** Resets a stream. `close` would end it properly first. */
export const reset = (stream) => stream.destroy(new Error('The client has left'))

const answerTo = (stream) =>
  new Promise((resolve, reject) => {
    stream.on('response', resolve).on('error', reject)
    stream.on('close', () => reject(new Error(`The stream was closed with code ${stream.rstCode}`)))
  })

export async function http2Raw(url, path, { method, headers, body }) {
  const stream = http2Stream(url, { ...headers, ':method': method, ':path': path }, { endStream: body === undefined })
  if (typeof body === 'function') body(stream)
  else if (body !== undefined) stream.end(body)
  const { ':status': status, ...received } = await answerTo(stream)
  const chunks = []
  await new Promise((resolve) =>
    stream
      .on('data', (chunk) => chunks.push(chunk))
      .on('end', resolve)
      .on('close', resolve),
  )
  reset(stream)
  return { status, headers: received, text: Buffer.concat(chunks).toString() }
}

async function* bodyOf(stream) {
  yield* stream.iterator({ destroyOnReturn: false })
  if (stream.rstCode !== undefined && stream.rstCode !== constants.NGHTTP2_NO_ERROR)
    throw new Error('The stream was reset')
}

export async function http2Fetch(url, init) {
  const request = new Request(url, init)
  const { pathname, search } = new URL(url)
  const headers = { ...Object.fromEntries(request.headers), ':method': request.method, ':path': pathname + search }
  if (init?.body instanceof Blob) headers['content-length'] = init.body.size
  const stream = http2Stream(url, headers, { endStream: !request.body })
  init?.signal?.addEventListener('abort', () => reset(stream))
  if (request.body)
    Readable.fromWeb(request.body)
      .on('error', () => reset(stream))
      .pipe(stream)
  const { ':status': status, ...received } = await answerTo(stream)
  const chunks = bodyOf(stream)
  const source = {
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void reset(stream),
  }
  const hasBody = request.method !== 'HEAD' && ![204, 205, 304].includes(status)
  if (!hasBody) stream.resume()
  const lines = Object.entries(received).flatMap(([name, value]) => [value].flat().map((line) => [name, line]))
  const response = new Response(hasBody ? new ReadableStream(source, { highWaterMark: 0 }) : null, {
    status,
    headers: lines,
  })
  return Object.defineProperty(response, 'url', { value: url })
}
