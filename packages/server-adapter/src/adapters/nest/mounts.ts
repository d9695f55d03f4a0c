// The routes that Nest has registered, in one shared router for each prefix.
import { prepareRoute } from '@routelock/contracts/internal'
import { Endpoint } from '../../service/endpoint.ts'
import type { Guard } from '../../service/guard.ts'
import { type Runtime, type ServiceOptions, sharedBy } from '../../service/implement.ts'
import { Router } from '../../service/router.ts'
import type { Traffic } from '../../service/traffic.ts'
import { countSegments } from '../target.ts'
import { type Implementation, toNestPath } from './implement-decorator.ts'

/** What Nest registers for a method: its guards, interceptors and filters, around the call. */
export type NestHandler = (...given: never[]) => unknown

export interface Mounted {
  /** It is shared by the routes under the same prefix. */
  runtime: Runtime
  endpoint: Endpoint
  /** The global prefix, version and controller's path, in the platform's syntax. */
  prefix: string
  controller: object
}

export const CONSTRAINTS = '__fastify_route_constraints__'

/** Routes for other hosts, versions or Fastify constraints may have the same paths. */
const variantOf = ({ controller }: Implementation, handler: NestHandler) => [
  `${Reflect.getMetadata('host', controller)}`,
  String(Reflect.getMetadata('__version__', handler) ?? Reflect.getMetadata('__version__', controller)),
  `${Object.entries(Reflect.getMetadata(CONSTRAINTS, handler) ?? {}).sort()}`,
]

export function mounter(
  options: ServiceOptions & { guards?: readonly Guard[] | undefined; forwardErrors?: boolean | undefined },
  traffic: Traffic,
): (implementation: Implementation, path: string, handler: NestHandler) => Mounted {
  // Nest's own guards may be what checks a route's credentials.
  const shared = { ...sharedBy(options), isGuardedElsewhere: true }
  shared.mapsErrors ||= options.forwardErrors !== false
  const runtimes = new Map<string, Runtime>()

  return (implementation, path, handler) => {
    const { route, name, guards } = implementation
    const skip = countSegments(path) - countSegments(toNestPath(prepareRoute(route)))
    const prefix = ['', ...path.split('/').filter(Boolean).slice(0, skip)].join('/')
    const key = JSON.stringify([prefix, variantOf(implementation, handler)])
    const runtime: Runtime = runtimes.get(key) ?? {
      endpoints: [],
      router: new Router(),
      problems: shared.problems,
      versions: shared.versions,
      options,
      traffic,
    }
    runtimes.set(key, runtime)

    const endpoint = new Endpoint(route, name, handler, {
      ...shared,
      guards: [...shared.guards, ...guards],
    })
    runtime.router.add(endpoint)
    shared.versions.add(endpoint)
    runtime.endpoints.push(endpoint)
    return { runtime, endpoint, prefix, controller: implementation.controller }
  }
}
