// The list of 100 rows with no marks, with one version, and with ten.
import type { RequestListener } from 'node:http'
import { defineRoute, defineVersion } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import * as z from 'zod'
import { Issue, rows } from './workload.ts'

export const dateOf = (index: number): string => `2027-${`${index + 1}`.padStart(2, '0')}-01`

/** Each version renames the title and changes the priority. */
function issueAfter(count: number): typeof Issue {
  let { title, priority } = Issue.shape
  for (let index = 0; index < count; index++) {
    const version = defineVersion(dateOf(index))
    title = version.renamed(`title${index}`, title)
    priority = version.changed(Issue.shape.priority, {
      was: priority,
      upgrade: (older) => 4 - older,
      downgrade: (current) => 4 - current,
    })
  }
  return Issue.extend({ title, priority })
}

function serving(count: number): RequestListener {
  const Rows = z.array(issueAfter(count))
  const routes = {
    list: defineRoute({ method: 'GET', path: '/issues', responses: { 200: Rows } }),
    save: defineRoute({ method: 'POST', path: '/issues', body: Rows, responses: { 204: null } }),
  }
  return toNodeListener(implement(routes, { list: () => ({ status: 200, body: rows }), save: () => ({ status: 204 }) }))
}

export const VERSIONED: Record<string, () => RequestListener> = {
  none: () => serving(0),
  one: () => serving(1),
  ten: () => serving(10),
}
