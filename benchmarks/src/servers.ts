import { deepStrictEqual } from 'node:assert'
import { drawChart } from './chart.ts'
import { BASELINE, CONTENDERS } from './contenders.ts'
import { GUARDED, TOKEN } from './guarded-contenders.ts'
import { type Load, type Server, startServer, throughputs } from './load.ts'
import { printTable, type Results, whole } from './statistics.ts'
import { create, draft, rows } from './workload.ts'

type Name = keyof typeof CONTENDERS

const WRITE = { path: '/projects/core/issues', body: draft, answer: create(draft) }

const LOADS: Record<string, Load & { answer: unknown }> = {
  'Small write': WRITE,
  '100 rows': { path: '/projects/core/issues', answer: rows },
  '100 rows with dates': { path: '/projects/core/dated', answer: rows },
  'Small write, one connection': { ...WRITE, connections: 1 },
}

async function expectAnswer(
  { origin }: Server,
  { path, body, authorization = '', answer }: Load & { answer: unknown },
): Promise<void> {
  const request = body
    ? { method: 'POST', headers: { 'content-type': 'application/json', authorization }, body: JSON.stringify(body) }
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
    for (const name of names) await expectAnswer(servers[name], given)
    results.push([title, await throughputs(new Map(names.map((name) => [name, [servers[name], given]])), rounds)])
  }
  const cells = (name: Name) =>
    results.map(([, rates]) => `${whole(rates.median(name))} (${rates.multiple(name, BASELINE)})`)
  printTable(
    `Requests per CPU second (multiple of ${BASELINE})`,
    ['Server', ...Object.keys(LOADS)],
    names.map((name) => [name, ...cells(name)]),
  )
  if (chart)
    drawChart(
      chart,
      `Requests per CPU second, as a multiple of ${BASELINE}`,
      results.slice(0, 3).map(([title, rates]) => [title, names.map((name) => [name, rates.ratio(name, BASELINE)])]),
    )
}

export async function measureGuarded(rounds: number): Promise<void> {
  const names = Object.keys(GUARDED)
  const given = { ...WRITE, authorization: TOKEN }
  using stack = new DisposableStack()
  const servers = new Map<string, Server>()
  for (const name of names) servers.set(name, stack.use(await startServer('guarded-contenders.ts', 'GUARDED', name)))
  for (const server of servers.values()) await expectAnswer(server, given)

  const results: Results<string>[] = []
  for (const connections of [32, 1]) {
    const calls = new Map<string, [Server, Load]>()
    for (const [name, server] of servers) calls.set(name, [server, { ...given, connections }])
    results.push(await throughputs(calls, rounds))
  }
  printTable(
    'The small write with security and a middleware',
    ['Server', '32 connections', 'One connection'],
    names.map((name) => [
      name,
      ...results.map((rates) => `${whole(rates.median(name))} (${rates.multiple(name, BASELINE)})`),
    ]),
  )
}
