import type { Route } from '@routelock/contracts'
import { isSame, isWebhook, type PreparedRoute, pathOf } from '@routelock/contracts/internal'
import { withoutNames } from '@routelock/contracts/internal-http'
import { Describer } from '../describe/describe.ts'
import type { CodeNamer } from '../describe/describe-checks.ts'
import { DEPRECATION_NOTICE, FORMAT } from '../json-schema.ts'
import type { Contracts } from './collect.ts'
import { contentOf, mayBeAbsent } from './content.ts'
import { parametersOf } from './parameters.ts'
import { responsesOf } from './responses.ts'
import { ANY_SUCCESS } from './webhooks.ts'

export type Document = Record<string, unknown>

export class NameClash extends Error {}

const sorted = <T>(entries: [string, T][]) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
const labelOf = (prepared: PreparedRoute) =>
  `${prepared.route.method} ${pathOf(prepared)}${prepared.route.pathSuffix ?? ''}`

/** Describes contracts as OpenAPI 3.1. The same contracts always give the same bytes.
 * `document` is plain JSON, and `described` is the same with the source of each schema. */
export function toDocument(
  { routes, names }: Contracts,
  namer: CodeNamer,
  info: { title: string; version: string },
  isExport = true,
): { document: Document; described: Document; routes: Map<string, PreparedRoute> } {
  const describer = new Describer({ namer, names, isExport })
  const schemes = new Map<string, object>()
  const paths = new Map<string, Record<string, object>>()
  const webhooks = new Map<string, { post: object }>()
  const spellings = new Map<string, PreparedRoute['template']>()
  const byLabel = new Map<string, PreparedRoute>()

  for (const { name, route, prepared } of routes.toSorted((a, b) =>
    `${pathOf(a.prepared)} ${labelOf(a.prepared)}` < `${pathOf(b.prepared)} ${labelOf(b.prepared)}` ? -1 : 1,
  )) {
    // OpenAPI allows one spelling of a path, so routes that name its params differently share the first.
    const shape = withoutNames(prepared.template.text)
    const template = spellings.get(shape) ?? prepared.template
    spellings.set(shape, template)
    const path = isWebhook(route) ? pathOf(prepared) : template.text + (route.pathSuffix ?? '')
    byLabel.set(`${route.method} ${path}`, prepared)
    const { parameters, extension } = parametersOf(prepared, template, describer)
    const { body } = prepared
    const operation = {
      operationId: name,
      summary: route.summary,
      description: route.description,
      tags: route.tags,
      deprecated: route.deprecated || !!route.deprecation || undefined,
      'x-sunset': route.deprecation?.sunset,
      'x-deprecated-since': route.deprecation?.since,
      externalDocs: route.deprecation?.link && { description: DEPRECATION_NOTICE, url: route.deprecation.link },
      security: route.security?.map((requirement) => securityOf(requirement, schemes)),
      parameters: parameters.length ? parameters : undefined,
      requestBody: body && {
        required: !body.optional && !mayBeAbsent(body, describer),
        content: contentOf(body, describer),
      },
      responses: isWebhook(route) ? ANY_SUCCESS : responsesOf(prepared, describer),
      'x-stability-level': route.unstable ? 'alpha' : undefined,
      'x-routelock':
        route.extensible || route['~version']
          ? { ...extension, extensible: route.extensible || undefined, version: route['~version'] }
          : extension,
    }
    if (isWebhook(route)) webhooks.set(`${route.name}`, { post: operation })
    else paths.set(path, { ...paths.get(path), [route.method.toLowerCase()]: operation })
  }

  const isLatest = webhooks.size || (namer.format > 3 && namer.findings.differsInFormat4)
  const document = {
    openapi: '3.1.0',
    info,
    'x-routelock': { format: namer.format < 3 ? namer.format : isLatest ? FORMAT : 3 },
    paths: Object.fromEntries(paths),
    webhooks: webhooks.size ? Object.fromEntries(webhooks) : undefined,
    components: {
      schemas: sorted(Object.entries(describer.components)),
      securitySchemes: schemes.size ? sorted([...schemes]) : undefined,
    },
  }
  return { document: JSON.parse(JSON.stringify(document)), described: document, routes: byLabel }
}

function securityOf(requirement: NonNullable<Route['security']>[number], schemes: Map<string, object>): object {
  return Object.fromEntries(
    Object.entries(requirement).map(([name, { scopes = [], ...scheme }]) => {
      if (!isSame(schemes.get(name) ?? scheme, scheme))
        throw new NameClash(`Two different security schemes are both named "${name}". Rename one.`)
      schemes.set(name, scheme)
      return [name, scopes]
    }),
  )
}
