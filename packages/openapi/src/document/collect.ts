import type { Version } from '@routelock/contracts'
import {
  addressOf,
  expectVersionNameFree,
  formsAt,
  isSchema,
  isWebhook,
  listRoutes,
  listWebhooks,
  type NamedRoute,
  type PreparedRoute,
  prepareOrExplain,
  prepareWebhook,
  TODAY,
  takeTurns,
  versionsIn,
  versionsOf,
} from '@routelock/contracts/internal'

export type CollectedRoute = NamedRoute & { prepared: PreparedRoute }

export interface Contracts {
  /** The routes as a caller of one date knows them, by default today's. They have no marks. A webhook is one too. */
  routes: CollectedRoute[]
  /** The routes as they are defined, of every date. */
  declared: CollectedRoute[]
  /** Oldest first. */
  versions: Version[]
  /** The names under which schemas are exported. */
  names: Map<unknown, string>
}

/** The same contracts for a caller of another date. */
export function contractsAt<Given extends Omit<Contracts, 'routes'>>(
  contracts: Given,
  date: string,
): Given & Contracts {
  const forms = formsAt(contracts.declared, date)
  const routes = contracts.declared.flatMap((named) => {
    const prepared = forms.get(named.route)
    return prepared ? { ...named, route: prepared.route, prepared } : []
  })
  return { ...contracts, routes }
}

type Named = Pick<NamedRoute, 'keys' | 'name'>

const byPlace = (a: Named, b: Named) => a.keys.length - b.keys.length || (a.name < b.name ? -1 : 1)

/** CommonJS shows its exports twice, and a default export may be the tree of routes. */
function exportsOf(module: object): object {
  const { default: fallback, 'module.exports': _, ...named } = module as Record<string, unknown>
  return {
    ...(typeof fallback === 'object' && !Object(fallback)['~route'] && !isWebhook(fallback)
      ? fallback
      : { default: fallback }),
    ...named,
  }
}

/** Each route and webhook, with a way to check it. The places of one webhook give one route, named for the shortest. */
function definitionsIn(exported: object): (Named & { prepare(): PreparedRoute })[] {
  const routes = listRoutes(exported).sort(byPlace)
  const webhooks = listWebhooks(exported).sort(byPlace)
  return [
    ...routes.map(({ route, keys, name }) => ({ keys, name, prepare: () => prepareOrExplain(route, name) })),
    ...webhooks
      .filter(({ webhook }, index) => webhooks.findIndex((other) => other.webhook === webhook) === index)
      .map(({ webhook, keys, name }) => ({ keys, name, prepare: () => prepareWebhook(webhook, name) })),
  ]
}

/**
 * Finds and checks the routes of a module, or of any tree. One that stands in several places takes the shortest name.
 * A mistake is thrown, unless there are `mistakes` to collect it by the route's name.
 */
export function collectContracts(module: object, mistakes?: Map<string, string>): Contracts {
  const exported = exportsOf(module)
  const routes = new Map<string, CollectedRoute[]>()
  for (const { prepare, ...found } of definitionsIn(exported)) {
    let prepared: PreparedRoute
    try {
      prepared = prepare()
    } catch (error) {
      if (!mistakes) throw error
      mistakes.set(found.name, ((error as Error).cause as Error).message)
      continue
    }
    const shape = addressOf(prepared)
    const others = routes.get(shape) ?? []
    const rival = others.find(({ route }) => !takeTurns(route, prepared.route))
    if (!rival) routes.set(shape, [...others, { ...found, route: prepared.route, prepared }])
    else if (rival.route === prepared.route) continue
    else if (mistakes) mistakes.set(found.name, `${rival.name} matches ${shape} too`)
    else throw new Error(`routes ${rival.name} and ${found.name} both match ${shape}. Change one of them.`)
  }
  if (!routes.size && !mistakes?.size)
    throw new Error('the module exports no routes. Export what defineRoute returns, alone or in plain objects.')
  const schemas = Object.entries(exported)
    .filter(([, value]) => isSchema(value))
    .sort(([a], [b]) => (a < b ? 1 : -1))
  const declared = [...routes.values()].flat()
  const versions = versionsOf(versionsIn(module), declared)
  if (versions.length) for (const { prepared, name } of declared) expectVersionNameFree(prepared, name)
  return contractsAt({ declared, versions, names: new Map(schemas.map(([name, schema]) => [schema, name])) }, TODAY)
}
