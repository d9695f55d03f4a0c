import type { Middleware } from '../call/options.ts'

/** A `Request` keeps its fields on its prototype. One from a polyfill has no `body`. */
function fieldsOf(request: Request): RequestInit {
  const fields: Record<string, unknown> = { duplex: 'half' }
  for (const name in request) {
    const value = request[name as keyof Request]
    if (typeof value !== 'function') fields[name] = value
  }
  return { ...fields, headers: Object.fromEntries(request.headers) }
}

/**
 * wretch's progress addon hands on a `Request` in place of the options, and whoever spreads that sends a bare GET.
 * This puts a step after each middleware, which gives the next one plain options, with all that a `Request` lacks.
 */
export function keepingOptionsPlain(middlewares: Middleware[]): Middleware[] {
  let last: RequestInit | undefined
  const toPlain: Middleware = (next) => (url, options) => {
    last = 'bodyUsed' in options && 'clone' in options ? { ...last, ...fieldsOf(options as Request) } : options
    return next(url, last)
  }
  return middlewares.length > 1 ? middlewares.flatMap((middleware) => [middleware, toPlain]) : middlewares
}
