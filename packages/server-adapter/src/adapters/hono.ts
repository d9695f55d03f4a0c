import type { HeaderValues } from '@routelock/contracts/internal'
import { asSent } from '@routelock/contracts/internal-http'
import type { Context, MiddlewareHandler } from 'hono'
import { routePath } from 'hono/route'
import { answer } from '../pipeline.ts'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { bytesOfText } from '../request/parsed-body.ts'
import { runtimeOf, type Service } from '../service/implement.ts'

import { DECODED_AS_URI, type Located, locate } from './locate.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
import { countSegments, resolveTarget } from './target.ts'
import { headerLines, WebRequest } from './web-request.ts'

/**
 * Mounts a service in Hono, under the path that the middleware is given.
 * @example app.use('/api/*', toHonoMiddleware(service))
 */
export function toHonoMiddleware<Needs>(service: SelfContained<Needs>): MiddlewareHandler
export function toHonoMiddleware<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [context: Context], Forwarding>
): MiddlewareHandler
export function toHonoMiddleware<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [context: Context], Forwarding>
): MiddlewareHandler {
  const runtime = runtimeOf(service)
  return async (c, next) => {
    const request = c.req.raw
    const skip = countSegments(mountPathOf(c).replace(/\*$/, ''))
    const located = locate({ runtime, spelling: DECODED_AS_URI, skip }, request.method, resolveTarget(request.url))
    if (!located || !wasRouted(located, c)) return next()
    const { match, target } = located
    const incoming = new WebRequest(request, target, () => options?.context?.(c), c.env)
    if (request.bodyUsed) await takeParsed(incoming, c)
    incoming.forwardsErrors = options?.forwardErrors
    const outgoing = await answer(runtime, match, incoming)
    if (outgoing.error) {
      setHeaders(c, withoutFraming(outgoing.headers))
      throw outgoing.error
    }
    const { status, headers, body } = incoming.reply(outgoing)
    setHeaders(c, headers)
    // Hono's types list the statuses and bodies that it knows; the pipeline has checked both.
    return c.newResponse(body as never, status as never)
  }
}

/** Hono 4 has it on the request too, which works even if the app has another copy of Hono than this package. */
const mountPathOf = (c: Context) => (c.req as { routePath?: string }).routePath ?? routePath(c)

/** With `strict: false` or a `getPath`, Hono picks the middlewares by another path than the request's. */
function wasRouted({ target: { path } }: Located, { req }: Context): boolean {
  return path === '/' || req.path.endsWith(path) || asSent(req.path).endsWith(DECODED_AS_URI(path))
}

/** Headers go through the context, as a plain route's do. Hono lets those in the context overwrite a response's own. */
function setHeaders(c: Context, headers: HeaderValues): void {
  addEarlierHeaders(headers, (name) => (name === 'vary' ? c.res.headers.get(name) : undefined))
  for (const name in headers) if (name !== 'set-cookie') c.header(name, undefined)
  for (const [name, line] of headerLines(headers)) c.header(name, line, { append: true })
}

/** Hono keeps what an earlier middleware has read. That may be the text or the fields, and not the bytes. */
async function takeParsed(incoming: WebRequest, { req }: Context): Promise<void> {
  const { arrayBuffer, blob, text, formData, json } = req.bodyCache as typeof req.bodyCache & { json?: unknown }
  if (arrayBuffer || blob) incoming.kept = new Uint8Array(await req.arrayBuffer())
  else if (text) {
    incoming.parsed = { text: await text }
    incoming.kept = bytesOfText(incoming.parsed.text, incoming)
  } else if (formData) incoming.parsed = { fields: [...(await formData)] }
  else if (json) incoming.parsed = { value: await json }
}
