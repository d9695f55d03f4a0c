// Does what a page of the manual tells its reader to do, block by block.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { env, freePort, sh } from './support.ts'

export async function follow(page, folder, variables) {
  const port = await freePort()
  let cwd = folder
  let server
  let running

  async function stop() {
    if (running?.exitCode === null && process.kill(-running.pid)) await once(running, 'exit')
    running = undefined
  }
  onTestFinished(stop)

  /** A server is started again after each edit, so that no step races with `--watch`. */
  async function serve() {
    if (!server || running) return
    running = spawn('bash', ['-c', server.line.replace('--watch', '')], {
      cwd: server.cwd,
      env,
      detached: true,
      stdio: 'ignore',
    })
    await vi.waitFor(() => fetch(`http://127.0.0.1:${port}`), 20_000)
  }

  const run = (line, expected) => sh(cwd, ['env', ...variables, 'bash', '-c', line], expected)

  const steps = {
    ts(code) {
      const file = join(cwd, /^\/\/ ([\w/.]+)/.exec(code)[1])
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, code)
    },
    async sh(code) {
      for (const line of code.trim().split('\n'))
        if (line.includes('leave it running')) server = { line, cwd }
        else cwd = (await serve().then(() => run(`${line.replace(/ +#.*/, '')} && pwd`))).trim().split('\n').at(-1)
    },
    async diff(code) {
      await stop()
      for (const [, name, before, added] of code.matchAll(/^--- (.*)\n-(.*)((?:\n\+.*)+)/gm)) {
        const after = added.replaceAll('\n+', '\n').slice(1)
        const text = readFileSync(join(cwd, name), 'utf8')
        expect(text).toContain(before)
        writeFileSync(join(cwd, name), text.replace(before, after))
      }
    },
    async console(code) {
      const [, line, shown] = /^\$ (.*?)\n(.*)/s.exec(code)
      await serve()
      const output = await run(line, shown.startsWith('Blocked') ? 1 : 0)
      for (const part of shown.split('…\n')) expect(output).toContain(part.trim())
    },
  }
  const blocks = [...page.replaceAll('3000', port).matchAll(/^```(\w+)\n(.*?)^```/gms)]
  for (const [, kind, code] of blocks) await steps[kind](code)
  return blocks.length
}
