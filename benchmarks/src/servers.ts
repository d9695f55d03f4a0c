import { deepStrictEqual } from 'node:assert'
import { drawChart } from './chart.ts'
import { BASELINE, CONTENDERS } from './contenders.ts'
import { type Load, load, type Server, startServer, throughput } from './load.ts'
import { interleaved, printTable, type Results, whole } from './statistics.ts'
import { create, draft, rows } from './workload.ts'

type Name = keyof typeof CONTENDERS

const LOADS: Record<string, Load & { answer: unknown }> = {
  'Small write': { path: '/projects/core/issues', body: draft, answer: create(draft) },
  '100 rows': { path: '/projects/core/issues', answer: rows },
  '100 rows with dates': { path: '/projects/core/dated', answer: rows },
}

async function expectAnswer({ origin }: Server, { path, body, answer }: Load & { answer: unknown }): Promise<void> {
  const request = body
    ? { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
    : {}
  deepStrictEqual(await (await fetch(origin + path, request)).json(), answer)
}

export async function measureServers(rounds: number, chart?: string, only?: string): Promise<void> {
  const names = (Object.keys(CONTENDERS) as Name[]).filter((name) => name === BASELINE || name.includes(only ?? ''))
  using stack = new DisposableStack()
  const servers = {} as Record<Name, Server>
  for (const name of names) servers[name] = stack.use(await startServer('contenders.ts', 'CONTENDERS', name))

  const results: [string, Results<Name>][] = []
  for (const [title, given] of Object.entries(LOADS)) {
    for (const name of names) {
      await expectAnswer(servers[name], given)
      await load(servers[name], given, 2)
    }
    results.push([title, await interleaved(names, rounds, (name) => throughput(servers[name], given))])
  }
  const cells = (name: Name) =>
    results.map(([, rates]) => `${whole(rates.median(name))} (${rates.ratio(name, BASELINE).toFixed(2)})`)
  printTable(
    `Requests per CPU second (multiple of ${BASELINE})`,
    ['Server', ...Object.keys(LOADS)],
    names.map((name) => [name, ...cells(name)]),
  )
  if (chart)
    drawChart(
      chart,
      `Requests per CPU second, as a multiple of ${BASELINE}`,
      results.map(([title, rates]) => [title, names.map((name) => [name, rates.ratio(name, BASELINE)])]),
    )
}
