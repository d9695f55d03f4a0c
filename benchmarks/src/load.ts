import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { asJavaScript, withFolder } from './scratch.ts'

export interface Server extends Disposable {
  origin: string
  usage(collect?: boolean): Promise<{ seconds: number; heap: number; peak: number }>
}

export interface Load {
  path: string
  body?: unknown
}

/** Starts `table[name]()` from a module in this folder. */
export async function startServer(module: string, table: string, name: string): Promise<Server> {
  const child = fork(asJavaScript('server-process.ts'), [pathToFileURL(asJavaScript(module)).href, table, name], {
    execArgv: ['--expose-gc'],
  })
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
export function load({ origin }: Server, { path, body }: Load, seconds: number): Promise<number> {
  return withFolder(async (folder) => {
    const script = join(folder, 'request.lua')
    writeFileSync(
      script,
      body
        ? `wrk.method = "POST"\nwrk.headers["content-type"] = "application/json"\nwrk.body = [==[${JSON.stringify(body)}]==]\n`
        : '',
    )
    const { stdout } = await promisify(execFile)('wrk', [
      '-t1',
      '-c32',
      `-d${seconds}s`,
      '--timeout',
      '10s',
      '-s',
      script,
      origin + path,
    ]).catch((error) => {
      throw error.code === 'ENOENT' ? new Error('The server benchmarks need wrk on PATH') : error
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
