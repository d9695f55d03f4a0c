import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort, HERE, ROOT, tool } from './support.ts'

const IMPORT = `import { handle } from ${JSON.stringify(join(HERE, 'runtimes/app.ts'))}\n`

const commands = {
  bun: (write, port) => [
    write('main.ts', `${IMPORT}Bun.serve({ hostname: '127.0.0.1', port: ${port}, fetch: handle })`),
  ],
  deno: (write, port) => [
    'run',
    '--allow-net=127.0.0.1',
    '--allow-read',
    '--node-modules-dir=manual',
    write('main.ts', `${IMPORT}Deno.serve({ hostname: '127.0.0.1', port: ${port} }, handle)`),
  ],
  // With no Node compatibility and no `eval`, and with a network that reaches only this machine.
  workerd(write, port) {
    const stdin = { contents: `${IMPORT}export default { fetch: handle }`, resolveDir: ROOT }
    write('worker.js', buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text)
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01")),
          (name = "internet", network = (allow = ["local"])),
        ],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      );`
    return ['serve', write('config.capnp', config)]
  },
}

test.each(Object.keys(commands))('the fetch adapter, the client and webhooks work on %s', async (runtime) => {
  const folder = mkdtempSync(join(HERE, '.scratch-'))
  const write = (name, text) => writeFileSync(join(folder, name), text) ?? join(folder, name)
  const port = await freePort()
  const child = spawn(tool(runtime), commands[runtime](write, port), {
    cwd: folder,
    detached: true,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
  })
  let log = ''
  child.stderr.on('data', (text) => {
    log += text
  })
  onTestFinished(() => {
    if (child.exitCode === null) process.kill(-child.pid)
    rmSync(folder, { recursive: true })
  })
  await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/`).catch(() => Promise.reject(new Error(log))), {
    timeout: 30_000,
  })
  expect(await (await fetch(`http://127.0.0.1:${port}/run`)).json(), log).toEqual({
    path: [404, [{ id: 'a/é 50%' }, { tag: [1] }], { 'set-cookie': ['a=1', 'b=2'] }],
    rows: [true, true],
    upload: ['é.txt', 'image/png', 3],
    feed: [['71', true]],
    failing: 'network',
    timeout: 'timeout',
    described: 6,
    webhook: `a ${2n ** 70n}`,
    raw: [400, 200, 200, 400, 413],
  })

  const signer = new Webhook(btoa('a secret of thirty-two bytes....'))
  const message = JSON.stringify({ old: { at: new Date(5), n: '7', text: 'é😀' } })
  async function deliver(body, signed = body, time = new Date()) {
    const headers = {
      'webhook-id': 'b',
      'webhook-timestamp': `${Math.floor(time.getTime() / 1000)}`,
      'webhook-signature': signer.sign('b', time, signed),
    }
    return (await fetch(`http://127.0.0.1:${port}/hook`, { method: 'POST', headers, body })).text()
  }
  expect([
    await deliver(message),
    await deliver(message, '{}'),
    await deliver(message, message, new Date(0)),
    await deliver(' '.repeat(1001)),
  ]).toEqual(['b 7', 'invalid-signature', 'invalid-signature', 'invalid-request'])
})
