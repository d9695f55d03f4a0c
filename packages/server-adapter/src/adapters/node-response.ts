import type { ServerResponse } from 'node:http'
import type { Outgoing } from '../reply/outgoing.ts'

export function writeResponse(response: ServerResponse, { status, headers, body }: Outgoing): void {
  // Something else, such as a timeout middleware, has answered already.
  if (response.headersSent) return void drain(body)
  const cookies = headers['set-cookie'] && response.getHeader('set-cookie')
  if (cookies) headers['set-cookie'] = [cookies, headers['set-cookie']].flat().map(String)
  if (typeof body === 'string' || body instanceof Uint8Array) {
    headers['content-length'] = `${typeof body === 'string' ? Buffer.byteLength(body) : body.length}`
    response.writeHead(status, headers)
    // With a string body, Node would write the headers as UTF-8 too.
    response.end(typeof body === 'string' && hasHighBytes(headers) ? Buffer.from(body) : body)
  } else if (body) {
    response.writeHead(status, headers)
    pump(response, body).catch(() => response.destroy())
  } else {
    if (status !== 204 && status !== 304 && response.req.method !== 'HEAD') headers['content-length'] = '0'
    response.writeHead(status, headers).end()
  }
}

export function hasHighBytes(headers: Outgoing['headers']): boolean {
  for (const name in headers)
    if (name !== 'content-type' && name !== 'content-length' && /[\x80-\xff]/.test(`${headers[name]}`)) return true
  return false
}

/** Starts a stream that will not be sent and ends it at once, which releases its source. */
async function drain(body: Outgoing['body']): Promise<void> {
  if (typeof body !== 'object' || body instanceof Uint8Array) return
  for await (const _ of body) break
}

/** Text that is ready at once goes out in writes of about this length. A write for each item would cost more than the item. */
const BATCH = 16 * 1024

async function pump(response: ServerResponse, body: AsyncIterable<string | Uint8Array>): Promise<void> {
  let full = false
  let text = ''
  let resume: (() => void) | undefined
  const onRoom = () => {
    full = false
    resume?.()
  }
  const flush = () => {
    if (text && !response.destroyed) full = !response.write(text)
    text = ''
  }
  // One listener for the whole stream: Express's compression does not let `drain` listeners be removed.
  response.on('drain', onRoom)
  response.on('close', onRoom)
  response.write(new Uint8Array())
  for await (const chunk of body) {
    if (response.destroyed) return
    if (typeof chunk === 'string') {
      // Node holds writes back until the next tick anyway, so nothing arrives later for this.
      if (!text) process.nextTick(flush)
      text += chunk
      if (text.length >= BATCH) flush()
    } else full = !response.write(chunk)
    if (full)
      await new Promise<void>((resolve) => {
        resume = resolve
      })
  }
  flush()
  response.end()
}
