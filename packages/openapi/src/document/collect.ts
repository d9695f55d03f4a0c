import {
  isSchema,
  listRoutes,
  type NamedRoute,
  type PreparedRoute,
  prepareOrExplain,
} from '@routelock/contracts/internal'
import { withoutNames } from '@routelock/contracts/internal-http'

export interface Contracts {
  routes: (NamedRoute & { prepared: PreparedRoute })[]
  /** The names under which schemas are exported. */
  names: Map<unknown, string>
}

const byPlace = (a: NamedRoute, b: NamedRoute) => a.keys.length - b.keys.length || (a.name < b.name ? -1 : 1)

const shapeOf = ({ route, template }: PreparedRoute) =>
  `${route.method} ${withoutNames(template.text)}${route.pathSuffix ?? ''}`

/** CommonJS shows its exports twice, and a default export may be the tree of routes. */
function exportsOf(module: object): object {
  const { default: fallback, 'module.exports': _, ...named } = module as Record<string, unknown>
  return {
    ...(typeof fallback === 'object' && !Object(fallback)['~route'] ? fallback : { default: fallback }),
    ...named,
  }
}

/**
 * Finds and checks the routes of a module, or of any tree. One that stands in several places takes the shortest name.
 * A mistake is thrown, unless there are `mistakes` to collect it by the route's name.
 */
export function collectContracts(module: object, mistakes?: Map<string, string>): Contracts {
  const exported = exportsOf(module)
  const routes = new Map<string, Contracts['routes'][number]>()
  for (const found of listRoutes(exported).sort(byPlace)) {
    let prepared: PreparedRoute
    try {
      prepared = prepareOrExplain(found.route, found.name)
    } catch (error) {
      if (!mistakes) throw error
      mistakes.set(found.name, ((error as Error).cause as Error).message)
      continue
    }
    const shape = shapeOf(prepared)
    const rival = routes.get(shape)
    if (!rival) routes.set(shape, { ...found, prepared })
    else if (rival.route === found.route) continue
    else if (mistakes) mistakes.set(found.name, `${rival.name} matches ${shape} too`)
    else throw new Error(`routes ${rival.name} and ${found.name} both match ${shape}. Change one of them.`)
  }
  if (!routes.size && !mistakes?.size)
    throw new Error('the module exports no routes. Export what defineRoute returns, alone or in plain objects.')
  const schemas = Object.entries(exported)
    .filter(([, value]) => isSchema(value))
    .sort(([a], [b]) => (a < b ? 1 : -1))
  return { routes: [...routes.values()], names: new Map(schemas.map(([name, schema]) => [schema, name])) }
}
