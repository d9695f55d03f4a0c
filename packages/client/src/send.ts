import type { Issue, Route, RouteInput } from '@routelock/contracts'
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
import { createFailure, isRouteError } from './failure.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import type { AnyFailure, RouteResult } from './result.ts'
import { isTimeout, Watch } from './watch.ts'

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
  return toCall(perform(http, route, input, options, name), options.onError)
}

async function perform(
  http: WretchInstance,
  route: Route,
  input: Input,
  options: Options,
  name?: string,
): Promise<AnyResult> {
  const { signal, timeout, headers, instanceHeaders, onError: _, ...rest } = options
  const prepared = prepareRoute(route, name)
  const watch = new Watch()
  let path = prepared.template.text
  let streaming = false

  const unanswered = (cause: unknown) =>
    createFailure(route, path, watch.stopped ?? { status: isTimeout(cause) ? 'timeout' : 'network', cause })

  async function request(): Promise<AnyResult> {
    let encoded: Awaited<ReturnType<typeof encodeRequest>>
    try {
      encoded = await encodeRequest(prepared, input, instanceHeaders)
      encoded.headers = {
        ...prepared.responses[200]?.body?.ask?.(options),
        ...writeHeaders(headers),
        ...encoded.headers,
      }
    } catch (thrown) {
      const issues = issuesOf(thrown)
      if (!issues) throw thrown
      return createFailure(route, path, { status: 'invalid-request', issues })
    }
    path = encoded.path
    const open = (more?: object) =>
      exchange(http, prepared, { ...encoded, headers: { ...encoded.headers, ...more } }, rest, watch)

    async function toResult(response: Response): Promise<AnyResult> {
      const decoded = await decodeResponse(prepared, response, {
        options,
        get signal() {
          return watch.controller.signal
        },
        reopen: route.method === 'GET' ? open : undefined,
        refusal: async (again) => {
          const result = await toResult(again)
          return result.ok ? unanswered(new Error('The stream was not resumed')) : result
        },
        fail: (cause: unknown, issues?: Issue[]): AnyFailure =>
          issues
            ? createFailure(route, path, { status: 'invalid-response', issues, response, ...{ body: '' } })
            : isRouteError(cause)
              ? cause
              : unanswered(cause),
        release() {
          watch.release()
          watch.controller.abort()
        },
      })
      const matched = decoded.status === response.status
      streaming ||= matched && !!forStatus(prepared.responses, response.status)?.body?.streamed
      const result = { ...decoded, response }
      return matched && response.status < 400
        ? ({ ok: true, ...result } as AnyResult)
        : createFailure(route, path, result)
    }

    try {
      return watch.stopped ? unanswered(undefined) : await toResult(await open())
    } catch (cause) {
      return unanswered(cause)
    }
  }

  try {
    // A middleware that is waiting to retry does not listen to the signal, so the call cannot rely on it.
    return await new Promise((resolve, reject) => {
      watch.onStop = () => resolve(unanswered(undefined))
      watch.follow(signal)
      watch.deadline(timeout)
      request().then(resolve, reject)
    })
  } finally {
    watch.deadline()
    if (!streaming) watch.release()
  }
}
