// The forms that one route has had.

import { bodyKindOf } from '../bodies/json.ts'
import { mapBody, mapValues } from '../bodies/map-body.ts'
import { prepareRoute } from '../route/prepare.ts'
import type { CheckedRoute, PreparedRoute, RouteHistory } from '../route/prepared-route.ts'
import { response } from '../route/response.ts'
import type { Route } from '../route/route.ts'
import { PARTS } from '../route/schemas-of.ts'
import { isSchema, nodeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { inOrder, isVersionDate, OLDEST, TODAY } from './dates.ts'
import { versionsInside } from './marks-inside.ts'
import { checkMarks } from './mistakes.ts'
import { schemaAt } from './schema-at.ts'
import type { Version } from './version.ts'

function declarationAt(declared: Route['responses'][number] | undefined, date: string): unknown {
  const at = (schema: Schema) => schemaAt(nodeOf(schema), date)
  if (!declared || isSchema(declared)) return declared && at(declared)
  if (!('~response' in declared)) return mapBody(bodyKindOf(declared), at)
  const parts = { body: declarationAt(declared.body, date), headers: declared.headers && at(declared.headers) }
  return { ...declared, ...response({ ...declared, ...parts } as never) }
}

function routeAt({ since: _, until: __, ...route }: Route, date: string, version: string): Route {
  const parts = [...PARTS, 'body' as const].flatMap((part) =>
    route[part] ? [[part, declarationAt(route[part], date)]] : [],
  )
  const responses = mapValues(route.responses as Record<string, never>, (declared) => declarationAt(declared, date))
  return { ...route, ...Object.fromEntries(parts), responses, '~version': version || undefined }
}

function checkBounds({ since, until }: Route): void {
  if (!since && !until) return
  for (const [name, version] of Object.entries({ since, until }))
    if (version !== undefined && !isVersionDate(version?.date))
      throw new Error(`${name} must be made with defineVersion()`)
  if (since && until && since.date >= until.date) throw new Error('until must be later than since')
}

/** Checks the marks of a route, and throws on a mistake. Each form is made when it is first asked for. */
export function historyOf({ route, unusual }: CheckedRoute): RouteHistory {
  const { since, until } = route
  checkBounds(route)
  // The server sends a webhook's body, as it does a response.
  for (const own of unusual) checkMarks('~webhook' in route ? { ...own, isRequest: false, isWebhook: true } : own)
  const marked = unusual.flatMap(({ schema }) => versionsInside(schema))
  const versions = inOrder([...marked, ...[since, until].filter((version): version is Version => !!version)])
  const first = since?.date ?? OLDEST
  const dates = [
    first,
    ...versions.map(({ date }) => date).filter((date) => date > first && date < (until?.date ?? TODAY)),
  ]
  const forms = new Map<string, PreparedRoute>()
  function formOf(date: string): PreparedRoute {
    // A narrowed route may have lost the marks that gave it its date.
    const version = [date, route['~version'] ?? OLDEST].sort()[1] as string
    if (!forms.has(date)) forms.set(date, { ...prepareRoute(routeAt(route, date, version)), declared: route })
    return forms.get(date) as PreparedRoute
  }
  return {
    versions,
    dates,
    at: (asked) => formOf(dates.findLast((own) => own <= asked) ?? first),
    current: () => formOf(versions.at(-1)?.date ?? first),
  }
}
