import type { RequestListener } from 'node:http'
import { defineRoute } from '@routelock/contracts'
import { implement } from '@routelock/server-adapter'
import { toNodeListener } from '@routelock/server-adapter/node'
import * as z from 'zod'
import { bulkRoutes, create, Draft, datedRows, type draft, GIGABYTE, Issue, MILLION, Params } from './workload.ts'

const CHUNK = 62_500

/** `count` routes like the small write, each with schemas of its own. */
export function withRoutes(count: number): RequestListener {
  const names = Array.from({ length: count }, (_, index) => `r${index}`)
  const routes = names.map((name) => [
    name,
    defineRoute({
      method: 'POST',
      params: Params.extend({}),
      path: ({ project }) => `/projects/${project}/${name}`,
      body: Draft.extend({}),
      responses: { 201: Issue.extend({}) },
    }),
  ])
  const handlers = names.map((name) => [
    name,
    ({ body }: { body: typeof draft }) => ({ status: 201, body: create(body) }),
  ])
  return toNodeListener(implement(Object.fromEntries(routes), Object.fromEntries(handlers)))
}

const empties = defineRoute({ method: 'POST', path: '/', body: z.array(z.object({})), responses: { 204: null } })

export const SCALED = {
  empties: (): RequestListener => toNodeListener(implement({ empties }, { empties: () => ({ status: 204 }) })),
  100: (): RequestListener => withRoutes(100),
  1000: (): RequestListener => withRoutes(1000),
  bulk: (): RequestListener =>
    toNodeListener(
      implement(bulkRoutes, {
        save: ({ body }) => ({ status: 200, body }),
        download: () => ({
          status: 200,
          body: (async function* () {
            for (let sent = 0; sent < GIGABYTE; sent += CHUNK) yield new Uint8Array(CHUNK).fill(1)
          })(),
        }),
        export: () => ({
          status: 200,
          body: (function* () {
            for (let sent = 0; sent < MILLION; sent += datedRows.length) yield* datedRows
          })(),
        }),
      }),
    ),
}
