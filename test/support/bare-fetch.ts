// A runtime like React Native's: whatwg-fetch over XMLHttpRequest, and no crypto, TextDecoder or streams.
import { request } from 'node:http'
import { createRequire } from 'node:module'
import { afterEach, beforeEach, vi } from 'vitest'

/** As much of XMLHttpRequest as whatwg-fetch and the upload's progress use. */
class XMLHttpRequest {
  responseType = ''
  response = null
  status = 0
  upload = {}
  #headers = {}
  #lines = ''
  #target
  #outgoing

  open(method, url) {
    this.#target = { method, url }
  }

  setRequestHeader(name, value) {
    this.#headers[name] = value
  }

  getAllResponseHeaders() {
    return this.#lines
  }

  abort() {
    this.#end('onabort')
    this.#outgoing?.destroy()
  }

  #end(event) {
    if (this.readyState === 4) return
    this.readyState = 4
    if (event !== 'onload') this.status = 0
    for (const name of ['onreadystatechange', event, 'onloadend']) this[name]?.()
  }

  async send(body) {
    const bytes = body instanceof Blob ? Buffer.from(await body.arrayBuffer()) : body
    const { method, url } = this.#target
    this.#outgoing = request(url, { method, headers: this.#headers }, (incoming) => this.#receive(incoming))
    this.#outgoing.on('error', () => this.#end('onerror'))
    this.#outgoing.end(bytes ?? undefined, () => this.upload.onprogress?.({ loaded: bytes?.length }))
  }

  async #receive(incoming) {
    const chunks = await incoming.toArray().catch(() => undefined)
    if (!chunks) return this.#end('onerror')
    const whole = new Uint8Array(Buffer.concat(chunks))
    const lines = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${[value].flat().join(', ')}`)
    this.#lines = lines.join('\r\n')
    this.status = incoming.statusCode
    this.responseURL = this.#target.url
    this.response = this.responseType === 'blob' ? new Blob([whole]) : whole.buffer
    this.#end('onload')
  }
}

class FileReader {
  readAsArrayBuffer(blob) {
    blob.arrayBuffer().then((result) => Object.assign(this, { result }).onload())
  }

  readAsText(blob) {
    blob.text().then((result) => Object.assign(this, { result }).onload())
  }
}

function loadPolyfill() {
  vi.stubGlobal('FileReader', FileReader)
  const { fetch, Headers, Request, Response } = createRequire(import.meta.url)('whatwg-fetch')
  return { fetch, Headers, Request, Response }
}

/** The runtimes on which the client is held to the same results. */
export const RUNTIMES = ['Node', 'whatwg-fetch']

/** Runs the tests of the current suite on a runtime. */
export function useRuntime(runtime) {
  if (runtime === 'Node') return
  beforeEach(() => {
    const missing = { crypto: undefined, TextDecoder: undefined, ReadableStream: undefined, TransformStream: undefined }
    for (const [name, value] of Object.entries({ ...loadPolyfill(), XMLHttpRequest, ...missing }))
      vi.stubGlobal(name, value)
  })
  afterEach(() => vi.unstubAllGlobals())
}
