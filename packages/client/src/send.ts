import type { Route, RouteInput } from '@routelock/contracts'
import {
  decodeResponse,
  encodeRequest,
  forStatus,
  type Input,
  issuesOf,
  prepareRoute,
  writeHeaders,
} from '@routelock/contracts/internal'
import { type AnyResult, type Call, toCall } from './call.ts'
import { exchange, type WretchInstance } from './exchange.ts'
import { createFailure, type Details } from './failure.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import type { RouteResult } from './result.ts'
import { createWatch, isTimeout } from './watch.ts'

/** The input may be left out if all its parts may. */
// biome-ignore lint/complexity/noBannedTypes: asks whether every field may be left out
export type Arguments<Input, Options> = {} extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options]

/**
 * Calls one route through a wretch instance. Unlike `createClient`, it lets a bundler drop unused routes.
 * @example const result = await send(http, getIssue, { params: { id: 1 } })
 */
export function send<R extends Route, Supplied extends string = never>(
  http: WretchInstance,
  route: R,
  ...args: Arguments<NoInfer<RouteInput<R, Supplied>>, CallOptions & ClientOptions<Supplied>>
): Call<RouteResult<R>>
export function send(http: WretchInstance, route: Route, input?: Input, options?: Options): unknown {
  return start(http, route, input, options)
}

export type Options = CallOptions & ClientOptions<string>

export function start(
  http: WretchInstance,
  route: Route,
  input: Input = {},
  options: Options = {},
  name?: string,
): unknown {
  const { signal, timeout = Infinity, headers, instanceHeaders, onError, ...rest } = options

  const pending = new Promise<AnyResult>((resolve, reject) => {
    const prepared = prepareRoute(route, name)
    let path = prepared.template.text
    const unanswered = (cause?: unknown) =>
      createFailure(route, path, watch.stopped ?? { status: isTimeout(cause) ? 'timeout' : 'network', cause })
    // A middleware that is waiting to retry does not listen to the signal, so the call does not wait for it.
    const watch = createWatch(() => settle(unanswered()))
    // A timer cannot wait longer than this, and would fire at once.
    const timer =
      timeout < 2 ** 31 ? setTimeout(watch.stop, timeout, new Error(`No response in ${timeout} ms`), true) : undefined

    function settle(result: AnyResult): void {
      clearTimeout(timer)
      // A stream goes on listening to the signal until it is closed.
      if (!forStatus(prepared.responses, result.status as number)?.body?.streamed) watch.release()
      resolve(result)
    }

    async function perform(): Promise<AnyResult> {
      const request = await encodeRequest(prepared, input, instanceHeaders)
      path = request.params
      request.headers = {
        ...prepared.responses[200]?.body?.ask?.(options),
        ...(headers && writeHeaders(headers)),
        ...request.headers,
      }
      const open = (more?: object) => exchange(http, prepared, request, rest, watch, more)
      const fail = (details: Details) => createFailure(route, path, details)
      try {
        if (watch.stopped) return unanswered()
        const decoded = await decodeResponse(prepared, await open(), {
          prepared,
          options,
          watch,
          open,
          fail,
          unanswered,
        })
        return decoded.ok ? (decoded as AnyResult) : fail(decoded)
      } catch (cause) {
        return unanswered(cause)
      }
    }

    watch.active = !!timer
    watch.follow(signal)
    perform().then(settle, (thrown) => {
      const issues = issuesOf(thrown)
      // Anything but a breach is a mistake in the definition.
      if (!issues) reject(thrown)
      settle(createFailure(route, path, { status: 'invalid-request', issues }))
    })
  })
  return toCall(pending, onError)
}
