import { runtimeOf, type Service } from '../service/implement.ts'
import { answering, type Cors } from './cors.ts'
import type { AdapterArguments, BasePath, SelfContained } from './options.ts'
import { resolveTarget, underBasePath } from './target.ts'
import { headerLines, WebRequest } from './web-request.ts'

/**
 * Serves a service wherever handlers take a `Request`: Next.js, Bun, Deno, Workers. Further
 * arguments from the runtime, such as a Worker's `env`, go to the `context` option.
 * @example export default { fetch: toFetchHandler(service) }
 */
export function toFetchHandler<Needs, More extends unknown[] = unknown[]>(
  service: SelfContained<Needs>,
): (request: Request, ...more: More) => Promise<Response>
export function toFetchHandler<Needs, More extends unknown[] = unknown[]>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, ...more: More], BasePath & Cors>
): (request: Request, ...more: More) => Promise<Response>
export function toFetchHandler<Needs, More extends unknown[] = unknown[]>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request, ...more: More], BasePath & Cors>
): (request: Request, ...more: More) => Promise<Response> {
  const runtime = runtimeOf(service)
  const split = underBasePath(options?.basePath)
  const answer = answering(runtime, options?.cors)
  return async (request, ...more) => {
    const incoming = new WebRequest(
      request,
      split(resolveTarget(request.url)),
      () => options?.context?.(request, ...more),
      more[0],
    )
    const { status, headers, body } = incoming.reply(await answer(incoming))
    return new Response(body, { status, headers: headerLines(headers) })
  }
}

/**
 * A `fetch` that calls the service in this process, as a server component or a test does. It follows no redirect.
 * @example createClient(wretch('http://local').fetchPolyfill(toFetch(service)), routes)
 */
export function toFetch<Needs>(service: SelfContained<Needs>): typeof fetch
export function toFetch<Needs>(
  service: Service<Needs>,
  ...[options]: AdapterArguments<NoInfer<Needs>, [request: Request], BasePath & Cors>
): typeof fetch
export function toFetch(service: Service, options?: object): typeof fetch {
  const handle = toFetchHandler(service, options)
  return async (target, init) => {
    const request = new Request(target, init)
    const { signal } = request
    signal.throwIfAborted()
    const response = await new Promise<Response>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason))
      handle(request).then(resolve, reject)
    })
    return Object.defineProperty(response, 'url', { value: request.url })
  }
}
