// Serves one listener on loopback, in a process of its own, and reports its own CPU time and memory when asked.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { argv } from 'node:process'

const [module = '', table = '', name = ''] = argv.slice(2)
const server = createServer(await (await import(module))[table][name]()).listen(0, '127.0.0.1')
await once(server, 'listening')
// If V8's first full collection falls among the first requests, it takes their objects for long-lived ones from then on.
globalThis.gc?.()

/** On Linux, `maxRSS` starts at the size of the parent process. */
const peakKilobytes = () =>
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
    : process.resourceUsage().maxRSS

process.on('disconnect', () => process.exit())
process.on('message', (collect) => {
  if (collect) globalThis.gc?.()
  const { user, system } = process.cpuUsage()
  process.send?.({
    seconds: (user + system) / 1e6,
    heap: process.memoryUsage().heapUsed,
    peak: peakKilobytes() * 1024,
  })
})
process.send?.((server.address() as AddressInfo).port)
