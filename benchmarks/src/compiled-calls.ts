import { deepStrictEqual } from 'node:assert'
import { join } from 'node:path'
import { createClient } from '@routelock/client'
import wretch from 'wretch'
import { routelock, written } from './browser-app.ts'
import { withFolder } from './scratch.ts'
import { interleaved, printTable } from './statistics.ts'
import { create, datedRows, draft, routes } from './workload.ts'

const params = { project: 'core' }

const WORK = {
  'A small write': { status: 201, answer: create(draft), calls: 10_000, name: 'write', input: { params, body: draft } },
  '100 rows with dates': { status: 200, answer: datedRows, calls: 1000, name: 'dated', input: { params } },
} as const

export async function measureCompiledCalls(rounds: number): Promise<void> {
  const compiled: typeof routes = await withFolder(async (folder) => {
    routelock(
      folder,
      'compile',
      written(folder, 'routes.ts', "export { routes } from '../src/workload.ts'"),
      '--out',
      'compiled',
      '--strict',
    )
    return (await import(join(folder, 'compiled/index.js'))).routes
  })
  const rows: string[][] = []
  for (const [title, { status, answer, calls, name, input }] of Object.entries(WORK)) {
    const [text, headers] = [JSON.stringify(answer), { 'content-type': 'application/json' }]
    const http = wretch('http://127.0.0.1').fetchPolyfill(async () => new Response(text, { status, headers }))
    const clients = { compiled: createClient(http, compiled), uncompiled: createClient(http, routes) }
    const times = await interleaved(['compiled', 'uncompiled'] as const, rounds, async (sort) => {
      const call = () => clients[sort][name](input as never).orThrow()
      deepStrictEqual(await call(), answer)
      const start = performance.now()
      for (let count = 0; count < calls; count++) await call()
      return ((performance.now() - start) * 1000) / calls
    })
    rows.push([
      title,
      times.median('compiled').toFixed(1),
      times.median('uncompiled').toFixed(1),
      times.ratio('compiled', 'uncompiled').toFixed(2),
    ])
  }
  printTable('µs for a call on an in-memory fetch', ['Call', 'Compiled', 'Uncompiled', 'Multiple'], rows)
}
