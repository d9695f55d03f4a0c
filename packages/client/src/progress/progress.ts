import { chunksOf, isStream, streamOf } from '@routelock/contracts/internal-http'
import type { Middleware } from '../call/options.ts'
import { followRedirects } from './follow-redirects.ts'
import { sendWithXhr } from './xhr.ts'

export interface Progress {
  loaded: number
  /** In bytes, where it is known. */
  total: number | undefined
}

type ProgressListener = (progress: Progress) => void

const SLICE = 64 * 1024

/**
 * Call options that report how much of each body has been transferred.
 * @example await api.attach({ params, body }, { signal, ...progress({ upload: ({ loaded, total }) => {} }) })
 */
export function progress({ upload, download }: { upload?: ProgressListener; download?: ProgressListener }): {
  middlewares: Middleware[]
} {
  return { middlewares: [...(download ? [countDownload(download)] : []), ...(upload ? [countUpload(upload)] : [])] }
}

async function* counted(
  stream: ReadableStream<Uint8Array>,
  total: number | undefined,
  report: ProgressListener,
): AsyncGenerator<Uint8Array> {
  let loaded = 0
  for await (const chunk of chunksOf(stream)) {
    // A blob in memory comes as one chunk, which would be a single step from nothing to all.
    for (let start = 0; start < chunk.length; start += SLICE) {
      const slice = chunk.subarray(start, start + SLICE)
      loaded += slice.length
      report({ loaded, total })
      yield slice
    }
  }
}

const lengthOf = (headers: Headers) =>
  headers.has('content-length') && !headers.has('content-encoding') ? Number(headers.get('content-length')) : undefined

const countDownload =
  (report: ProgressListener): Middleware =>
  (next) =>
  async (url, options) => {
    const response = await next(url, options)
    if (!isStream(response.body) || !response.ok || response.status === 204 || response.status === 205) return response
    const body = streamOf(counted(response.body, lengthOf(response.headers), report), () =>
      response.body?.cancel().catch(() => {}),
    )
    const { url: finalUrl, redirected } = response
    return Object.defineProperties(new Response(body, response), {
      url: { value: finalUrl },
      redirected: { value: redirected },
    })
  }

const asCountedStream =
  (report: ProgressListener): Middleware =>
  (next) =>
  (url, options) => {
    const { body } = options
    if (body == null) return next(url, options)
    const headers = new Headers(options.headers)
    if (body instanceof Blob) headers.set('content-length', `${body.size}`)
    const source = body instanceof Blob ? body.stream() : (body as ReadableStream<Uint8Array>)
    const stream = streamOf(counted(source, lengthOf(headers), report))
    return next(url, { ...options, headers: Object.fromEntries(headers), body: stream, ...{ duplex: 'half' } })
  }

const countUpload =
  (report: ProgressListener): Middleware =>
  (next) =>
  (url, options) => {
    const counting = asCountedStream(report)(next)
    if (options.body == null || isStream(options.body)) return counting(url, options)
    const body = new Blob([options.body as BlobPart])
    // In browsers, only XMLHttpRequest reports an upload on every engine and over HTTP/1.1.
    if (typeof XMLHttpRequest === 'function') return sendWithXhr(url, options, body, report)
    return followRedirects(counting)(url, { ...options, body })
  }
