import { deepStrictEqual } from 'node:assert'
import { createORPCClient } from '@orpc/client'
import { type ContractRouterClient, oc } from '@orpc/contract'
import { ResponseValidationPlugin } from '@orpc/contract/plugins'
import { OpenAPILink } from '@orpc/openapi-client/fetch'
import { createClient } from '@routelock/client'
import { initClient, initContract } from '@ts-rest/core'
import wretch from 'wretch'
import AbortAddon from 'wretch/addons/abort'
import QueryStringAddon from 'wretch/addons/queryString'
import { interleaved, printTable } from './statistics.ts'
import { create, Draft, draft, Issue, Params, routes } from './workload.ts'

const BASELINE = 'wretch and zod by hand'
const BASE = 'http://127.0.0.1'
/** A turn takes a few milliseconds, and a round has 10,000 calls of each client. */
const [CALLS, TURNS] = [100, 100]

export async function measureClients(rounds: number): Promise<void> {
  const answer = JSON.stringify(create(draft))
  const real = globalThis.fetch
  globalThis.fetch = async () => new Response(answer, { status: 201, headers: { 'content-type': 'application/json' } })

  const params = { project: 'core' }
  const http = wretch(BASE)
  const instances = {
    '': http,
    ', with a catcher': http.catcher(401, () => {}) as unknown as typeof http,
    ', with the abort addon': http.addon(AbortAddon()) as unknown as typeof http,
    ', with the query addon': http.addon(QueryStringAddon) as unknown as typeof http,
  }
  const pairs = Object.entries(instances).flatMap(([sort, instance]): [string, () => unknown][] => {
    const api = createClient(instance, routes)
    const path = () => `/projects/${encodeURIComponent(Params.parse(params).project)}/issues`
    return [
      [`Routelock${sort}`, () => api.write({ params, body: draft }).orThrow()],
      [BASELINE + sort, () => instance.post(Draft.parse(draft), path()).json((body) => Issue.parse(body))],
    ]
  })
  const tsRest = initClient(
    initContract().router({
      write: {
        method: 'POST',
        path: '/projects/:project/issues',
        pathParams: Params,
        body: Draft,
        responses: { 201: Issue },
      },
    }),
    { baseUrl: BASE, validateResponse: true },
  )
  const contract = {
    write: oc
      .route({ method: 'POST', path: '/projects/{project}/issues' })
      .input(Draft.extend(Params.shape))
      .output(Issue),
  }
  const orpc: ContractRouterClient<typeof contract> = createORPCClient(
    new OpenAPILink(contract, { url: BASE, plugins: [new ResponseValidationPlugin(contract)] }),
  )
  const calls: Record<string, () => unknown> = {
    ...Object.fromEntries(pairs),
    'ts-rest': async () => (await tsRest.write({ params, body: draft })).body,
    'oRPC (checks the response only)': () => orpc.write({ ...params, ...draft }),
  }
  const names = Object.keys(calls)
  const time = async (name: string) => {
    const call = calls[name] as () => unknown
    const start = performance.now()
    for (let count = 0; count < CALLS; count++) await call()
    const elapsed = performance.now() - start
    await new Promise((resolve) => setImmediate(resolve))
    return (elapsed * 1000) / CALLS
  }
  for (const name of names) deepStrictEqual(await calls[name]?.(), create(draft))
  await interleaved(names, 1, time, TURNS)
  const times = await interleaved(names, rounds, time, TURNS)
  globalThis.fetch = real
  printTable(
    'Time for a small call on an in-memory fetch',
    ['Client', 'µs', 'Multiple of by hand on the same instance'],
    names.map((name) => [
      name,
      times.median(name).toFixed(1),
      times.multiple(name, BASELINE + (/, with .*/.exec(name) ?? '')),
    ]),
  )
}
