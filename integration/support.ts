import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { afterAll } from 'vitest'

export const HERE = import.meta.dirname
export const ROOT = join(HERE, '..')
export const tool = (name) => join(HERE, 'node_modules/.bin', name)

export const COMPILERS = {
  5.9: join(HERE, 'node_modules/typescript-5.9/bin/tsc'),
  6: join(ROOT, 'node_modules/typescript/bin/tsc'),
  7: join(HERE, 'node_modules/typescript-7/bin/tsc'),
}

/** The checkout has its own Node, which a user has on the `PATH` without the checkout's other tools beside it. */
const onlyNode = mkdtempSync(join(tmpdir(), 'routelock-node-'))
symlinkSync(realpathSync(process.execPath), join(onlyNode, 'node'))
afterAll(() => rmSync(onlyNode, { recursive: true, force: true }))

const FROM_THE_RUNNER =
  /^(NODE_PATH|NODE_ENV|NODE_OPTIONS|INIT_CWD|npm_(package|lifecycle|execpath|node_execpath|command)|p?npm_config_(user_agent|verify|local_prefix|workspace)|PNPM_SCRIPT|TURBO_HASH|VITEST|FORCE_COLOR)/i

const isOutside = (text) => !text.includes(ROOT)
const PATH = process.env.PATH.split(delimiter).filter((folder) => isAbsolute(folder) && isOutside(folder))

/** A user's environment: nothing in it leads to the checkout, or comes from the package manager that runs the tests. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name, value]) => !FROM_THE_RUNNER.test(name) && isOutside(value)),
  ),
  PATH: [onlyNode, ...PATH].join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
}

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
