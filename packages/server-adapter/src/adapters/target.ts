/** A request's path under the mount path, and its query, both still encoded. */
export interface Target {
  path: string
  search: string
}

export const countSegments = (prefix: string): number => prefix.split('/').filter(Boolean).length

/** A quicker test, which rules most targets out. */
const SUSPECT = /[.%\\#]/
const READ_OTHERWISE = /^[^?]*?(\/(\.|%2e){1,2}([/?#]|$)|\\)|#/i

/**
 * Reads a target as a URL parser does, which resolves `..`, takes a backslash for a slash and drops a fragment.
 * Most web runtimes have done so before a handler sees the request, so this is the one reading that all can share.
 */
export function resolveTarget(target: string): string {
  const url =
    SUSPECT.test(target) && READ_OTHERWISE.test(target) && (target.startsWith('/') ? `http://host${target}` : target)
  if (!url || !URL.canParse(url)) return target
  const { pathname, search } = new URL(url)
  return pathname + search
}

/** Splits a request target or a whole URL, and drops the first `skip` segments of its path. */
export function splitTarget(target: string, skip = 0): Target {
  const mark = target.indexOf('?')
  let path = mark < 0 ? target : target.slice(0, mark)
  let start = path[0] === '/' ? 0 : path.indexOf('/', path.indexOf('//') + 2)
  for (let skipped = 0; skipped < skip && start >= 0; skipped++) start = path.indexOf('/', start + 1)
  if (start) path = start < 0 ? '/' : path.slice(start)
  return { path, search: mark < 0 ? '' : target.slice(mark + 1) }
}

/** The part of a target under the base path. A path outside it comes back empty, which no route matches. */
export function underBasePath(basePath = ''): (target: string) => Target {
  const base = basePath.replace(/^\/*/, '/').replace(/\/+$/, '')
  if (!base) return splitTarget
  return (target) => {
    const { path, search } = splitTarget(target)
    return { path: `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) || '/' : '', search }
  }
}
