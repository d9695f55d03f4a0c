// The only file that knows wretch's internal fields. `exchange.test.ts` pins each one.
import type { Middleware } from './options.ts'

/** Any wretch instance, whatever its addons, resolvers and catchers. */
export interface WretchInstance {
  _url: string
  _options: object
  _addons: unknown[]
}

interface Internals extends WretchInstance {
  _options: RequestInit
  _middlewares: Middleware[]
  _resolvers: unknown[]
  _deferred: unknown[]
  _catchers: Map<unknown, unknown>
  _errorTransformer?: unknown
  _fetch?: ReturnType<Middleware>
  fetch(): unknown
}

interface AbortAddonState {
  abort?: { timeout: { ref: unknown }; fetchController: AbortController }
}

/** One sending of a request by wretch: the first, or a catcher's replay. */
export interface Sending {
  /** Whether a hook may read the body of a success, and of a failure. */
  readsSuccess: boolean
  readsFailure: boolean
  /** Whether it was the abort addon's timer that fired the instance's signal. */
  timedOut?: () => unknown
}

/** Gives the middlewares to run for a sending, in place of those of the instance. */
export type Surround = (middlewares: Middleware[], sending: Sending) => Middleware[]

export const baseUrlOf = (http: WretchInstance): string => http._url

export const optionsOf = (http: WretchInstance): RequestInit => http._options

function hasHooks({ _addons, _deferred, _resolvers, _catchers, _errorTransformer }: Internals): boolean {
  return _addons.length + _deferred.length + _resolvers.length + _catchers.size > 0 || !!_errorTransformer
}

/** An addon that surrounds the middlewares of a request and its replays, after `defer` has had its say. */
function surrounding(surround: Surround): object {
  let target: string | undefined
  let added: Middleware[] = []
  return {
    beforeRequest(current: Internals, { method }: RequestInit, { abort }: AbortAddonState): Internals {
      const own = current._middlewares.filter((middleware) => !added.includes(middleware))
      const address = `${method} ${current._url.split('?')[0]}`
      const readsSuccess = !!target || current._resolvers.length > 0
      target ??= address
      // A catcher may derive other requests from this one, such as a token refresh. A replay has the same target.
      if (address !== target) return { ...current, _middlewares: own }
      const timedOut = () => abort?.timeout.ref && abort.fetchController.signal.aborted
      const all = surround(own, { readsSuccess, readsFailure: true, timedOut })
      added = all.filter((middleware) => !own.includes(middleware))
      return { ...current, _middlewares: all }
    },
  }
}

/** Sends a request through an instance, and settles once its middlewares, resolvers and catchers have done their work. */
export function dispatch(http: WretchInstance, url: string, options: RequestInit, surround: Surround): unknown {
  const instance = http as Internals
  // wretch captures a stack trace for each chain, a quarter of a call's time. Without hooks, no chain is needed.
  if (!hasHooks(instance)) {
    const middlewares = surround(instance._middlewares, { readsSuccess: false, readsFailure: false })
    return middlewares.reduceRight((next, middleware) => middleware(next), instance._fetch ?? fetch)(url, options)
  }
  let chain: { res(): unknown } | undefined
  const keepChain = (current: typeof chain) => {
    chain ??= current
  }
  const _addons = [...instance._addons, { ...surrounding(surround), resolver: keepChain }]
  const outcome = { ...instance, _url: url, _options: options, _addons }.fetch()
  return outcome instanceof Promise ? outcome : chain?.res()
}
