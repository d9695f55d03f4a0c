// Finds the route that answers each old one's requests now.
import { withoutNames } from '@routelock/contracts/internal-http'
import { groupBy } from '../../polyfills/group-by.ts'
import type { Operation, Parameter } from '../../read-openapi/api.ts'
import { mayComeFirst, paramsAsSeenBy } from './paths.ts'
import { tagsOf } from './webhook-tags.ts'

export interface Match {
  current: Operation
  /** Set if it has another path or method. These are the old route's params as it sees them. */
  params?: Parameter[]
  /** Set if the path is the same, and the servers that it is listed under differ in this. */
  moved?: 'host' | 'prefix' | undefined
}

/** A path with its params' names taken out. */
function shapeOf({ method, path, params, outgoing }: Operation, prefix = ''): string {
  const shape = outgoing ? path : withoutNames(path)
  return `${method} ${prefix}${params.list.at(-1)?.rest ? shape.replace(/\{\}$/, '{*}') : shape}`
}

const originOf = (url: string) => /^(?:[^/]*:)?\/\/[^/]*/.exec(url)?.[0] ?? ''
const prefixOf = (url: string) => url.slice(originOf(url).length).replace(/^\.?\/?(?=.)/, '/')

const serversOf = ({ servers }: Operation) => (servers.length ? servers : [''])

/** Each address of a route, without the host. */
const addressesOf = (operation: Operation) => [
  ...new Set(serversOf(operation).map((url) => shapeOf(operation, prefixOf(url)))),
]

/** A relative URL is on whatever host serves the document. */
const shareHost = (a: Operation, b: Operation) =>
  serversOf(a).some((one) =>
    serversOf(b).some((other) => !originOf(one) || !originOf(other) || originOf(one) === originOf(other)),
  )

/** A GET route answers HEAD too. */
export const answers = (route: Operation, { method }: Operation): boolean =>
  !route.outgoing && (route.method === method || (method === 'HEAD' && route.method === 'GET'))

export function matchRoutes(
  before: Operation[],
  after: Operation[],
): { matches: Map<Operation, Match>; added: Operation[] } {
  const matches = new Map<Operation, Match>()
  const free = new Set(after)

  function matchBy(
    keysOf: (operation: Operation) => string[],
    moved: (old: Operation, current: Operation) => Match['moved'],
  ): void {
    const entries = [...free].flatMap((operation) => keysOf(operation).map((key) => ({ key, operation })))
    const byKey = groupBy(entries, ({ key }) => key)
    for (const old of before.filter((operation) => !matches.has(operation))) {
      const candidates = keysOf(old)
        .flatMap((key) => byKey.get(key) ?? [])
        .flatMap(({ operation }) => (free.has(operation) ? operation : []))
      const current = candidates.find(({ path }) => path === old.path) ?? candidates[0]
      if (current && free.delete(current)) matches.set(old, { current, moved: moved(old, current) })
    }
  }
  // A prefix may move between the servers and the paths. Contracts do not say where they are served.
  matchBy(addressesOf, (old, current) => (shareHost(old, current) ? undefined : 'host'))
  matchBy(
    (operation) => [shapeOf(operation)],
    (old, current) => (old.servers.length && current.servers.length ? 'prefix' : undefined),
  )
  matchBy(tagsOf, () => undefined)

  for (const old of before.filter((operation) => !matches.has(operation) && !operation.outgoing)) {
    const fitting = after.flatMap((current) => {
      const params = answers(current, old) && `${current.servers}` === `${old.servers}` && paramsAsSeenBy(current, old)
      return params ? [{ current, params }] : []
    })
    const first = fitting.find(
      ({ current }) => !fitting.some((other) => other.current !== current && mayComeFirst(other.current, current)),
    )
    if (fitting[0]) matches.set(old, first ?? fitting[0])
  }
  return { matches, added: [...free] }
}
