import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'

export const HERE = import.meta.dirname
export const ROOT = join(HERE, '..')
export const tool = (name) => join(HERE, 'node_modules/.bin', name)

export const COMPILERS = {
  5.9: join(HERE, 'node_modules/typescript-5.9/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: join(HERE, 'node_modules/typescript-7/bin/tsc'),
}

// What the outer package manager says about this workspace must not reach a project outside it.
export const env = Object.fromEntries(
  Object.entries({ ...process.env, NEXT_TELEMETRY_DISABLED: '1' }).filter(
    ([name]) =>
      !/^(NODE_PATH|npm_(package|lifecycle|execpath|command)|p?npm_config_(user_agent|verify|local_prefix|workspace)|VITEST|NODE_ENV|FORCE_COLOR)/i.test(
        name,
      ),
  ),
)

/** Runs a command and gives its output. It throws, with that output, on any other exit code than the expected one. */
export const sh = (cwd, [file, ...args], expected = 0) =>
  new Promise((resolve, reject) => {
    execFile(file, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      const code = error ? (error.code ?? error.signal) : 0
      if (code === expected) resolve(stdout)
      else
        reject(new Error(`${file} ${args.join(' ')} exited with ${code}\n${stdout.slice(-6000)}${stderr.slice(-6000)}`))
    })
  })

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
