import type { HeaderValues } from '@routelock/contracts/internal'
import type { NoContext } from './guard.ts'

/** A request, as an adapter hands it to the pipeline. */
export interface Incoming {
  readonly method: string
  /** Still encoded, and without the path under which the service is mounted. */
  readonly path: string
  readonly search: string
  readonly signal: AbortSignal
  /** The body, if the framework has already parsed it. */
  readonly parsed?: { value: unknown } | undefined
  /** Whether the framework has already undone the content coding. */
  readonly inflated?: boolean | undefined
  header(lowerCaseName: string): string | undefined
  headers(): object
  context(): unknown
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** A quicker way to the whole body, if the adapter has one. It rejects past the limit. */
  bytes?(limit: number): Promise<Uint8Array> | undefined
}

/** A response, as the pipeline hands it to an adapter. A stream that throws must cut the connection. */
export interface Outgoing {
  status: number
  headers: HeaderValues
  body?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined
}

type ContextOption<Needs, Request extends unknown[]> = (...request: Request) => Needs | Promise<Needs>

/** An adapter's options. `context` is required if the service's guards need something from it. */
export type AdapterArguments<Needs, Request extends unknown[], More = unknown> = NoContext extends Needs
  ? [options?: More & { context?: ContextOption<Needs & object, Request> }]
  : [options: More & { context: ContextOption<Needs, Request> }]

export interface BasePath {
  /** The path under which the routes are served, such as `/api`. */
  basePath?: string | undefined
}

export const countSegments = (prefix: string): number => prefix.split('/').filter(Boolean).length

/** Splits a request target or a whole URL, and drops the first `skip` segments of its path. */
export function splitTarget(target: string, skip = 0): { path: string; search: string } {
  const mark = target.indexOf('?')
  let path = mark < 0 ? target : target.slice(0, mark)
  let start = path[0] === '/' ? 0 : path.indexOf('/', path.indexOf('//') + 2)
  for (let skipped = 0; skipped < skip && start >= 0; skipped++) start = path.indexOf('/', start + 1)
  if (start) path = start < 0 ? '/' : path.slice(start)
  return { path, search: mark < 0 ? '' : target.slice(mark + 1) }
}

/** The part of a target under the base path. A path outside it comes back empty, which no route matches. */
export function underBasePath(basePath = ''): (target: string) => { path: string; search: string } {
  const base = basePath.replace(/^\/*/, '/').replace(/\/+$/, '')
  if (!base) return splitTarget
  return (target) => {
    const { path, search } = splitTarget(target)
    return { path: `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) || '/' : '', search }
  }
}
