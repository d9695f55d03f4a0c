import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { onCpu } from './one-cpu.ts'
import { asJavaScript, withFolder } from './scratch.ts'
import { type Results, together } from './statistics.ts'

export interface Server extends Disposable {
  origin: string
  usage(collect?: boolean): Promise<{ seconds: number; heap: number; peak: number }>
}

export interface Load {
  path: string
  body?: unknown
  authorization?: string
  /** Requests in flight when a round ends are not counted, so slow ones need few connections. */
  connections?: number
}

/** Starts `table[name]()` from a module in this folder. */
export async function startServer(module: string, table: string, name: string, flags: string[] = []): Promise<Server> {
  const args = [
    '--expose-gc',
    ...flags,
    asJavaScript('server-process.ts'),
    pathToFileURL(asJavaScript(module)).href,
    table,
    name,
  ]
  const child = spawn(...onCpu(0, process.execPath, args), { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  const reply = async () => (await once(child, 'message'))[0]
  return {
    origin: `http://127.0.0.1:${await reply()}`,
    usage(collect = false) {
      child.send(collect)
      return reply()
    },
    [Symbol.dispose]: () => void child.kill(),
  }
}

/** Loads a server with wrk, and gives the number of requests that it answered. It throws if any failed. */
export function load(
  { origin }: Server,
  { path, body, authorization, connections = 32 }: Load,
  seconds: number,
): Promise<number> {
  return withFolder(async (folder) => {
    const script = join(folder, 'request.lua')
    writeFileSync(
      script,
      body
        ? `wrk.method = "POST"\nwrk.headers["content-type"] = "application/json"\nwrk.body = [==[${JSON.stringify(body)}]==]\n`
        : '',
    )
    const headers = authorization ? ['-H', `authorization: ${authorization}`] : []
    const args = [
      '-t1',
      ...headers,
      `-c${connections}`,
      `-d${seconds}s`,
      '--timeout',
      '10s',
      '-s',
      script,
      origin + path,
    ]
    const { stdout } = await promisify(execFile)(...onCpu(1, 'wrk', args)).catch((error) => {
      throw error.code === 'ENOENT' || error.code === 127 ? new Error('The server benchmarks need wrk on PATH') : error
    })
    if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Some requests failed:\n${stdout}`)
    return Number(/(\d+) requests in/.exec(stdout)?.[1])
  })
}

/** Requests for each second of the server's own CPU time, which the load generator's speed does not limit. */
export async function throughput(server: Server, given: Load, seconds = 1): Promise<number> {
  const before = await server.usage()
  const requests = await load(server, given, seconds)
  return requests / ((await server.usage()).seconds - before.seconds)
}

/** Loads all servers at once, first to warm them up. Each gets about a third of a second of CPU in a round. */
export async function throughputs<Name extends string>(
  calls: Map<Name, [Server, Load]>,
  rounds: number,
): Promise<Results<Name>> {
  await Promise.all([...calls.values()].map((call) => load(...call, 3 * calls.size)))
  const seconds = Math.ceil(calls.size / 3)
  return together([...calls.keys()], rounds, (name) => throughput(...(calls.get(name) as [Server, Load]), seconds))
}
