import { deepStrictEqual } from 'node:assert'
import { join } from 'node:path'
import { createClient } from '@routelock/client'
import wretch from 'wretch'
import { routelock, written } from './browser-app.ts'
import { withFolder } from './scratch.ts'
import { interleaved, printTable } from './statistics.ts'
import { create, datedRows, draft, routes } from './workload.ts'

/** A turn takes a few milliseconds. */
const TURNS = 100

const params = { project: 'core' }

const WORK = {
  'A small write': { status: 201, answer: create(draft), calls: 100, name: 'write', input: { params, body: draft } },
  '100 rows with dates': { status: 200, answer: datedRows, calls: 10, name: 'dated', input: { params } },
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
    const sorts = ['compiled', 'uncompiled'] as const
    const call = (sort: keyof typeof clients) => clients[sort][name](input as never).orThrow()
    async function time(sort: keyof typeof clients): Promise<number> {
      const start = performance.now()
      for (let count = 0; count < calls; count++) await call(sort)
      return ((performance.now() - start) * 1000) / calls
    }
    for (const sort of sorts) deepStrictEqual(await call(sort), answer)
    const times = await interleaved(sorts, rounds, time, TURNS)
    rows.push([
      title,
      times.median('compiled').toFixed(1),
      times.median('uncompiled').toFixed(1),
      times.multiple('compiled', 'uncompiled'),
    ])
  }
  printTable('µs for a call on an in-memory fetch', ['Call', 'Compiled', 'Uncompiled', 'Multiple'], rows)
}
