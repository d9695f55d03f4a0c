import type { HeaderValues } from '@routelock/contracts/internal'
import { sleep } from '@routelock/contracts/internal-http'
import type { Context, MiddlewareHandler } from 'hono'
import { answer } from '../pipeline.ts'
import { addEarlierHeaders, withoutFraming } from '../reply/added-headers.ts'
import { bytesOfText } from '../request/parsed-body.ts'
import { runtimeOf, type Service } from '../service/implement.ts'
import { locateOnHono, matchedRoutesOf } from './hono-routing.ts'
import type { AdapterArguments, Forwarding, SelfContained } from './options.ts'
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
    const located = locateOnHono(runtime, c)
    if (!located) return next()
    const { match, target } = located
    const incoming = new WebRequest(request, target, () => options?.context?.(c), c.env)
    if (request.bodyUsed) await takeParsed(incoming, c)
    else incoming.passedOver = hasMetValidator(c)
    incoming.forwardsErrors = options?.forwardErrors
    // Hono puts its answer on the context only where it has more than one handler to run.
    if (incoming.forwardsErrors && matchedRoutesOf(c).length > 1)
      incoming.whenAnswered = (listener) => void finalStatus(c).then(listener)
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

/** Hono has no hook for the answer of its `onError`, so this looks for it, for about four seconds. */
async function finalStatus(c: Context): Promise<number> {
  for (let wait = 1; !c.finalized && wait < 4096; wait *= 2) await sleep(wait)
  return c.finalized ? c.res.status : 500
}

/** Hono's `validator()` gives its check `{}` for a body of another content type, and leaves that body unread. */
const hasMetValidator = ({ req }: Context) => (req.valid('json' as never) ?? req.valid('form' as never)) !== undefined

/** Headers go through the context, as a plain route's do. Hono lets those in the context overwrite a response's own. */
function setHeaders(c: Context, headers: HeaderValues): void {
  addEarlierHeaders(headers, (name) => (name === 'set-cookie' ? undefined : c.res.headers.get(name)))
  for (const name in headers) if (name !== 'set-cookie') c.header(name, undefined)
  for (const [name, line] of headerLines(headers)) c.header(name, line, { append: true })
}

/** Hono keeps what an earlier middleware has read. That may be the text or the fields, and not the bytes. */
async function takeParsed(incoming: WebRequest, { req }: Context): Promise<void> {
  const { arrayBuffer, blob, text, formData, json } = req.bodyCache as typeof req.bodyCache & { json?: unknown }
  if (arrayBuffer || blob) incoming.kept = new Uint8Array(await req.arrayBuffer())
  else if (text && (await text) === '') incoming.kept = new Uint8Array()
  else if (text) {
    incoming.parsed = { text: await text }
    incoming.kept = bytesOfText(incoming.parsed.text, incoming)
  } else if (formData) incoming.parsed = { fields: [...(await formData)] }
  else if (json) incoming.parsed = { value: await json }
}
