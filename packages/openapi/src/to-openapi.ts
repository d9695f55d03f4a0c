import type { Route } from '@routelock/contracts'
import type { PreparedRoute } from '@routelock/contracts/internal'
import { plainNamer } from './describe/plain-namer.ts'
import { collectContracts } from './document/collect.ts'
import { toDocument } from './document/document.ts'
import { publish } from './document/publish.ts'

/** An operation of OpenAPI 3.1. */
export interface OpenApiOperation {
  operationId: string
  summary?: string | undefined
  description?: string | undefined
  tags?: string[] | undefined
  security: Record<string, string[]>[]
  responses: Record<string, { description: string; [field: string]: unknown }>
  [field: string]: unknown
}

/** A document of OpenAPI 3.1. It is plain JSON. */
export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string; [field: string]: unknown }
  servers: { url: string; [field: string]: unknown }[]
  paths: Record<string, Record<string, OpenApiOperation>>
  webhooks?: Record<string, Record<string, OpenApiOperation>>
  components: { schemas: Record<string, object>; [field: string]: unknown }
  [field: string]: unknown
}

type MaybeOperation = OpenApiOperation | null | undefined

export interface OpenApiOptions {
  /** The default is `API`. */
  title?: string | undefined
  /** The default is `0.0.0`. */
  version?: string | undefined
  description?: string | undefined
  /** The base URLs at which the API is served. The default is `/`. */
  servers?: readonly (string | OpenApiDocument['servers'][number])[] | undefined
  /**
   * Gives the operation to write for a route or webhook. Returning `null` leaves the route out, and nothing keeps it.
   * @example mapOperation: (operation, route) => ({ ...operation, 'x-permission': route.meta?.permission })
   */
  mapOperation?: ((operation: OpenApiOperation, route: Route) => MaybeOperation | Promise<MaybeOperation>) | undefined
}

const namesIn = (part: unknown) =>
  Array.from(
    JSON.stringify(part).matchAll(/"\$ref":"#\/components\/schemas\/([\w.-]+)"/g),
    ([, name]) => name as string,
  )

/** A schema that only a hidden route uses must not give that route away. */
function dropUnusedSchemas({ paths, webhooks, components }: OpenApiDocument): void {
  const used = new Set(namesIn([paths, webhooks]))
  for (const name of used) for (const other of namesIn(components.schemas[name] ?? {})) used.add(other)
  components.schemas = Object.fromEntries(Object.entries(components.schemas).filter(([name]) => used.has(name)))
}

/**
 * Describes routes as OpenAPI 3.1, as `routelock openapi` does. Pass a whole module, and its exported schemas keep their names.
 * @example const document = await toOpenApi(routes, { title: 'Tracker', version: '1.2.0', servers: ['/api'] })
 */
export async function toOpenApi(routes: object, options: OpenApiOptions = {}): Promise<OpenApiDocument> {
  const { title = 'API', version = '0.0.0', description, servers, mapOperation } = options
  const info = { title, version, ...(description && { description }) }
  const described = toDocument(collectContracts(routes), plainNamer(), info)
  const document = publish(described.document, servers) as OpenApiDocument
  if (!mapOperation) return document

  let hasHidden = false
  for (const [prefix, items] of [
    ['', document.paths],
    ['webhook ', document.webhooks ?? {}],
  ] as const)
    for (const [path, operations] of Object.entries(items)) {
      for (const [method, operation] of Object.entries(operations)) {
        const { declared, route } = described.routes.get(`${method.toUpperCase()} ${prefix}${path}`) as PreparedRoute
        const mapped = await mapOperation(operation, declared ?? route)
        if (mapped === null) delete operations[method]
        else operations[method] = mapped ?? operation
        hasHidden ||= mapped === null
      }
      if (!Object.keys(operations).length) delete items[path]
    }
  if (hasHidden) dropUnusedSchemas(document)
  return JSON.parse(JSON.stringify(document))
}
