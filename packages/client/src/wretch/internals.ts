// The only file that knows wretch's internal fields. `exchange.test.ts` pins each one.
import type { Middleware } from '../call/options.ts'

/** Any wretch instance, whatever its addons, resolvers and catchers. */
export interface WretchInstance {
  _url: string
  _options: object
  _addons: unknown[]
}

interface Internals extends WretchInstance {
  _options: RequestInit
  _middlewares: Middleware[]
  _addons: Addon[]
  _resolvers: unknown[]
  _deferred: ((request: Internals, url: string, options: RequestInit) => Internals)[]
  _catchers: Map<unknown, unknown>
  _errorTransformer?: unknown
  _fetch?: ReturnType<Middleware> | undefined
  fetch(): unknown
}

interface Addon {
  beforeRequest?(request: Internals, options: RequestInit, state: AddonState): Internals | undefined
  resolver?: unknown
}

/** What addons share during one request. This is the abort addon's part. */
interface AddonState {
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
function surrounding(surround: Surround): Addon {
  let target: string | undefined
  let added: Middleware[] = []
  return {
    beforeRequest(current: Internals, { method }: RequestInit, { abort }: AddonState): Internals {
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

const send = (
  { _middlewares, _fetch }: Pick<Internals, '_middlewares' | '_fetch'>,
  url: string,
  options: RequestInit,
) => _middlewares.reduceRight((next, middleware) => middleware(next), _fetch ?? fetch)(url, options)

/** Does what wretch does before it sends: `defer` has its say, and then each addon. */
function prepare(request: Internals, state: AddonState): Internals {
  const deferred = request._deferred.reduce((current, defer) => defer(current, current._url, current._options), request)
  return deferred._addons.reduce(
    (current, addon) => addon.beforeRequest?.(current, deferred._options, state) || current,
    deferred,
  )
}

/** Runs wretch's chain of resolvers and catchers for a request that is already under way. */
function runChain(request: Internals, state: AddonState, outcome: Promise<Response>, finalUrl: string): unknown {
  let chain: { res(): unknown } | undefined
  const keepChain = (current: typeof chain) => {
    chain ??= current
  }
  const whole = { ...request, _addons: [...request._addons, { resolver: keepChain }] }
  // Catchers get this object, and may send it again, so it is put right as soon as wretch has taken the outcome.
  const underWay: Internals = {
    ...whole,
    _middlewares: [(next) => (_, options) => next(finalUrl, options)],
    _fetch() {
      Object.assign(underWay, { _fetch: undefined }, whole)
      return outcome
    },
  }
  const resume: Addon = { beforeRequest: (_request, _options, shared) => Object.assign(shared, state) && underWay }
  const result = { ...request, _deferred: [], _addons: [resume] }.fetch()
  return result instanceof Promise ? result : chain?.res()
}

/**
 * Sends a request through an instance, and settles once its middlewares, resolvers and catchers have done their work.
 * wretch captures a stack trace for each chain, a third of a call's time, so a chain is made only if it has work to do.
 */
export function dispatch(http: WretchInstance, url: string, options: RequestInit, surround: Surround): unknown {
  const instance = http as Internals
  if (!hasHooks(instance)) {
    const _middlewares = surround(instance._middlewares, { readsSuccess: false, readsFailure: false })
    return send({ _middlewares, _fetch: instance._fetch }, url, options)
  }
  const state: AddonState = {}
  const request = prepare(
    { ...instance, _url: url, _options: options, _addons: [...instance._addons, surrounding(surround)] },
    state,
  )
  let finalUrl = request._url
  const _fetch: Internals['_fetch'] = (sentTo, init) => {
    finalUrl = sentTo
    return (request._fetch ?? fetch)(sentTo, init)
  }
  const outcome = send({ _middlewares: request._middlewares, _fetch }, finalUrl, request._options)
  const toChain = () => runChain(request, state, outcome, finalUrl)
  return request._resolvers.length ? toChain() : outcome.then((response) => response.ok || toChain(), toChain)
}
